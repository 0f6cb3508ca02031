import { createRequire } from 'node:module'
import vm from 'node:vm'
import type { Patches } from './patches.ts'
import { isOurs, isSandboxed, mainGlobal } from './realm.ts'

/** A CommonJS module or a native addon, in Node's registry or a test runner's. */
export interface LoadedModule {
  filename: string
  exports: unknown
  require(path: string): unknown
}

type Registry = Record<string, (LoadedModule & { loaded?: boolean }) | undefined>

// Not the stand-in that a sandbox gives for it.
const Module = mainGlobal.process.getBuiltinModule('node:module')
const JEST_29_BODY = 'Object.<anonymous>'

/** Shows `visit` each module with such a file name: those loaded already, and later ones before anyone can use them. */
export function watchModules(files: RegExp, patches: Patches, visit: (module: LoadedModule) => void): void {
  const see = (module: LoadedModule | undefined, filename = module?.filename): void => {
    if (module && typeof filename === 'string' && files.test(filename)) visit(module)
  }

  patches.wrap(Module.prototype, 'load', (load, module) => after(load, () => see(module)))
  patches.wrap(mainGlobal.process, 'dlopen', (open, _, [module, path]) =>
    after(open, () => see(module, path)),
  )
  if (isSandboxed) watchSandbox(patches, see)

  loadedModules(files).forEach(visit)
}

/** The modules with such a file name that have been loaded. It loads none. */
export function loadedModules(files: RegExp): LoadedModule[] {
  const registries = new Set<Registry>([Reflect.get(Module, '_cache'), createRequire(import.meta.url).cache])
  return [...registries].flatMap((registry) =>
    Object.keys(registry)
      .filter((filename) => files.test(filename))
      .flatMap((filename) => registry[filename] ?? [])
      .filter((module) => module.loaded && module.filename),
  )
}

/** A runner with its own registry offers no hook. But it compiles each module to a function, and gives that the module. */
function watchSandbox(patches: Patches, see: (module: LoadedModule | undefined) => void): void {
  const watched = (body: unknown): unknown =>
    typeof body === 'function' && isOurs(body)
      ? new Proxy(body, {
          apply: (_, self, args) =>
            after(
              () => Reflect.apply(body, self, args),
              () => holds && see(args.find((arg) => ownValue(arg, 'filename') && 'exports' in arg)),
            ),
        })
      : body
  let holds = true
  patches.onRestore(() => {
    holds = false
  })
  patches.wrap(vm, 'compileFunction', (compile) => watched(compile()))
  patches.wrap(vm.Script.prototype, 'runInContext', (run) => {
    const result = run()
    const inJest29 = ownValue(result, JEST_29_BODY)
    return inJest29 ? { [JEST_29_BODY]: watched(inJest29) } : watched(result)
  })
}

function after(act: () => unknown, then: () => void): unknown {
  const result = act()
  then()
  return result
}

/** Reads a property of an unknown module's without running a getter, which might load something. */
export function ownValue(owner: unknown, key: string): unknown {
  return Object.getOwnPropertyDescriptor(Object(owner), key)?.value
}
