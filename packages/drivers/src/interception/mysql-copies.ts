import { Duplex } from 'node:stream'
import { classWith, watchNewEmitters } from './emitters.ts'
import type { DriverDescription, Watch } from './intercept-copies.ts'
import { ownValue } from './loaded-modules.ts'
import { fileOfCaller } from './refusal.ts'

/** A copy of mysql2: its callback module. */
export interface MysqlCopy {
  Connection: { prototype: object }
  ConnectionConfig: new (options: unknown) => object
  Pool: { prototype: object }
}

interface Config {
  host?: string
  port?: number
  database?: string
  isServer?: boolean
  stream?: unknown
}

/** The class whose constructor opens the socket. */
export function socketClassOf(value: unknown): { name: string } | undefined {
  return classWith(value, ['handlePacket', 'addCommand', 'writePacket'])
}

/** How mysql2's copies are found. */
export const MYSQL_COPIES: Omit<DriverDescription<MysqlCopy>, 'patch'> = {
  name: 'mysql2',
  dialect: 'mysql',
  files: /[\\/](?:index|promise)\.js$/,
  copiesIn(module) {
    // mysql2/promise does not load the callback module, but is made of the same classes.
    const isPromiseModule =
      module.filename.endsWith('promise.js') && ownValue(module.exports, 'PromisePoolConnection')
    const exports = isPromiseModule ? module.require('./index.js') : module.exports
    const isCopy = ['ConnectionConfig', 'Pool'].every((name) => ownValue(exports, name))
    return isCopy && socketClassOf(ownValue(exports, 'Connection')) ? [exports as MysqlCopy] : []
  },
  identify: ({ Connection }) => Connection,
  guard(watch) {
    // A copy that has been patched never gets as far as this constructor.
    watchNewEmitters(watch.patches, (emitter) => {
      const Base = socketClassOf(emitter.constructor)
      if (Base) refuseOnceConfigured(emitter, fileOfCaller(Base.name), watch)
    })
  },
}

/** The constructor keeps its config, and then asks that for a stream. It gets one that fails, as a dead host's would. */
function refuseOnceConfigured(
  connection: object,
  file: string | undefined,
  { refuse }: Watch<MysqlCopy>,
): void {
  Object.defineProperty(connection, 'config', {
    configurable: true,
    set(config: Config) {
      Object.defineProperty(connection, 'config', { value: config, writable: true, enumerable: true })
      if (config.isServer) return
      const { host, port, database, stream } = config
      config.stream = () => {
        config.stream = stream
        return new Duplex({ read() {} }).destroy(
          refuse({ dialect: 'mysql', place: { host, port, database }, file }),
        )
      }
    },
  })
}
