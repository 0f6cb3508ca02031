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
export function socketClassOf(value: unknown): { name: string; prototype: object } | undefined {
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
    watchNewEmitters(watch.patches, (emitter) => {
      const Base = socketClassOf(emitter.constructor)
      // A copy that has been patched watches for its config itself.
      if (Base && !('config' in emitter)) refuseOnceConfigured(emitter, fileOfCaller(Base.name), watch)
    })
  },
}

/**
 * A connection's constructor keeps its config, and then asks that for a stream. `open` is shown each client's
 * connection at that point, and may give it another stream than its socket.
 */
export function divertStream<Given extends Config>(
  owner: object,
  open: (connection: object, config: Given) => object | undefined,
): void {
  Object.defineProperty(owner, 'config', {
    configurable: true,
    set(config: Given) {
      Object.defineProperty(this, 'config', {
        value: config,
        writable: true,
        enumerable: true,
        configurable: true,
      })
      const other = config.isServer ? undefined : open(this, config)
      if (!other) return
      const { stream } = config
      config.stream = () => {
        config.stream = stream
        return other
      }
    },
  })
}

/** It gets a stream that fails, as a dead host's would. */
function refuseOnceConfigured(
  connection: object,
  file: string | undefined,
  { refuse }: Watch<MysqlCopy>,
): void {
  divertStream(connection, (_, { host, port, database }) =>
    new Duplex({ read() {} }).destroy(refuse({ dialect: 'mysql', place: { host, port, database }, file })),
  )
}
