import { EventEmitter } from 'node:events'
import { Socket } from 'node:net'
import { classWith, watchListeners, watchNewEmitters } from './emitters.ts'
import type { DriverDescription, Watch } from './intercept-copies.ts'
import { ownValue } from './loaded-modules.ts'
import { isRealConnectionWanted } from './real-connection.ts'
import { fileOfCaller } from './refusal.ts'

/** A copy of pg. pg-native's client is one of its own. One that was told by a client alone has no `Pool`. */
export interface PgCopy {
  Client: { prototype: object }
  Pool?: { prototype: object }
}

function clientClassOf(value: unknown): PgCopy['Client'] | undefined {
  return classWith(value, ['_pulseQueryQueue', '_errorAllQueries', 'connect', 'query', 'end'])
}

/** How pg's copies are found. */
export const PG_COPIES: Omit<DriverDescription<PgCopy>, 'patch'> = {
  name: 'pg',
  dialect: 'postgres',
  files: /[\\/]lib[\\/](?:index|native[\\/]client)\.js$/,
  copiesIn({ exports }) {
    const Client = clientClassOf(ownValue(exports, 'Client') ?? exports)
    return Client ? [{ Client, Pool: ownValue(exports, 'Pool') as PgCopy['Pool'] }] : []
  },
  identify: ({ Client }) => Client,
  guard(watch) {
    adoptUnlistedClients(watch)
    refuseEarlierClients(watch)
  },
}

interface RealPool {
  _idle: { client: { _ending: boolean } }[]
  _remove(client: object): void
}

/** A copy that no registry lists shows when it makes a client. Its pools must not keep such clients after `restore()`. */
function adoptUnlistedClients({ patches, adopt }: Watch<PgCopy>): void {
  const pools = new Set<RealPool>()
  patches.onRestore(() => {
    for (const pool of pools)
      for (const { client } of [...pool._idle]) if (client._ending) pool._remove(client)
  })
  watchNewEmitters(patches, ({ constructor: made }) => {
    const Client = clientClassOf(made)
    if (!Client || !adopt({ Client })) return
    patches.wrap(EventEmitter.prototype, 'emit', (emit, emitter, [name]) => {
      if (name === 'acquire' && classWith(emitter.constructor, ['_pulseQueue', '_remove'])) pools.add(emitter)
      return emit()
    })
  })
}

const UNIX_SOCKET = /\.s\.PGSQL\.\d+$/

/**
 * A client that was made earlier, by a copy that no registry lists, first shows when it listens to its connection.
 * It has just told its stream to connect, which Node does only in the next tick.
 */
function refuseEarlierClients({ patches, refuse }: Watch<PgCopy>): void {
  watchListeners(patches, 'authenticationCleartextPassword', (connection) => {
    const { stream } = connection as { stream?: Socket }
    if (stream && !stream.destroyed)
      stream.destroy(refuse({ dialect: 'postgres', file: fileOfCaller('_connect') }))
  })
  // A Unix socket would connect at once. Only pg passes a host with the path, and leaves it undefined.
  patches.wrap(Socket.prototype, 'connect', (connect, socket: Socket, args) => {
    const isPgs =
      args.length === 2 && args[1] === undefined && typeof args[0] === 'string' && UNIX_SOCKET.test(args[0])
    if (!isPgs || isRealConnectionWanted()) return connect()
    void Promise.resolve().then(() => socket.destroyed || connect())
    return socket
  })
}
