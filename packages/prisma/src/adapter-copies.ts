import { existsSync, readFileSync } from 'node:fs'
import type { Dialect } from '@ts-sqlmock/core'
import {
  callers,
  classWith,
  type DriverDescription,
  isRealConnectionWanted,
  isSandboxed,
  type LoadedModule,
  SQLITE_COPIES,
  type Watch,
  watchListeners,
  watchModules,
  watchNewEmitters,
} from '@ts-sqlmock/drivers'
import type { RealAdapter } from './real-prisma.ts'

export type AdapterClass = abstract new (...args: never[]) => RealAdapter

const DIALECTS: Record<string, Dialect> = {
  PrismaPgAdapterFactory: 'postgres',
  PrismaMariaDbAdapterFactory: 'mysql',
  PrismaMssqlAdapterFactory: 'mssql',
  PrismaBetterSqlite3AdapterFactory: 'sqlite',
}

/** How the copies of an adapter are found. Its class has one name in all of them. */
export function copiesOf({ name }: AdapterClass): Omit<DriverDescription<AdapterClass>, 'patch'> {
  const classesIn = (exports: unknown): AdapterClass[] =>
    Object.keys(Object(exports))
      .filter((key) => key.startsWith('Prisma') && name.toLowerCase().startsWith(key.toLowerCase()))
      .map((key) => Reflect.get(Object(exports), key))
      .filter((value) => value?.name === name && typeof value.prototype?.connect === 'function')
  return {
    name: `Prisma's adapter ${name.replace(/AdapterFactory$/, '')}`,
    files: /[\\/]dist[\\/]index(?:-node)?\.c?js$/,
    copiesIn(module) {
      const classes = classesIn(module.exports)
      return classes.length > 0 ? [...classes, ...classesIn(esmTwinOf(module))] : []
    },
    identify: (Adapter) => Adapter,
    guard: (watch) => name.startsWith('Prisma') && refuseOthers(name, watch),
  }
}

/** No registry lists ES modules, but `require` gives the same instance as `import`. */
function esmTwinOf(module: LoadedModule): unknown {
  const twin = module.filename.replace(/\.c?js$/, '.mjs')
  if (isSandboxed || !existsSync(twin)) return undefined
  try {
    return module.require(twin)
  } catch {
    // It is being imported just now. If it connects, it is refused.
    return undefined
  }
}

/** The real `connect()` runs only in a copy that was not found. It shows when it makes or takes a pool, or opens a file. */
function refuseOthers(name: string, { patches, refuse }: Watch<AdapterClass>): void {
  const stopAdapter = (): void => {
    const site = callers().find((each) => each.getFunctionName() === 'connect' && isAdapters(each, name))
    if (site) throw refuse({ dialect: DIALECTS[name], file: site.getFileName() ?? undefined })
  }
  const stopAtPool = (emitter: object): void => {
    if (classWith(emitter.constructor, ['query'])) stopAdapter()
  }
  watchNewEmitters(patches, stopAtPool)
  watchListeners(patches, 'error', stopAtPool)
  if (!/sqlite3/i.test(name)) return
  watchModules(SQLITE_COPIES.files, patches, (module) => {
    for (const addon of SQLITE_COPIES.copiesIn(module)) {
      patches.wrap(addon, 'Database', (open) => {
        if (!isRealConnectionWanted()) stopAdapter()
        return open()
      })
    }
  })
}

function isAdapters(site: NodeJS.CallSite, name: string): boolean {
  if (site.getTypeName() === name) return true
  // The instance may be a subclass's.
  const file = site.getFileName() ?? ''
  if (!/[\\/]dist[\\/]index\.m?js$/.test(file)) return false
  const path = file.startsWith('file:') ? new URL(file) : file
  return existsSync(path) && readFileSync(path, 'utf8').includes(`var ${name} = class`)
}
