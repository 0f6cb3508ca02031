import { EventEmitter } from 'node:events'
import { type Connection, optionalModule, Pool, type Target } from '@ts-sqlmock/core'
import { settle, unsupported } from '../stand-in-support.ts'
import { PgSession } from './pg-session.ts'

type Escapes = Record<'escapeIdentifier' | 'escapeLiteral', (text: string) => string>

class PoolClient extends EventEmitter {
  readonly session: PgSession
  readonly connection: Connection
  readonly processID: number
  release: (destroy?: unknown) => void = () => {}
  isNew = true

  constructor(target: Target) {
    super()
    this.session = new PgSession(target, this, 'open')
    this.connection = this.session.connection
    this.processID = this.session.processID
  }

  connect(callback?: unknown): unknown {
    return settle(this.session.connect(), callback)
  }

  query(config: unknown, values?: unknown, callback?: unknown): unknown {
    return this.session.query(config, values, callback)
  }

  end(callback?: unknown): unknown {
    return settle(this.session.end(), callback)
  }

  escapeIdentifier(text: string): string {
    return escapes().escapeIdentifier(text)
  }

  escapeLiteral(text: string): string {
    return escapes().escapeLiteral(text)
  }
}

function escapes(): Escapes {
  const pg = optionalModule<Escapes>('pg')
  if (pg) return pg
  throw unsupported('pg', 'escaping where pg is not installed')
}

/** What a pg pool does, for a stand-in or an intercepted one. Events go out from `owner`. */
export class PgPoolCore {
  readonly #owner: EventEmitter
  readonly #target: Target
  readonly #pool: Pool<PoolClient>
  readonly #inUse = new Set<PoolClient>()
  isEnded = false

  constructor(target: Target, owner: EventEmitter) {
    this.#owner = owner
    this.#target = target
    this.#pool = new Pool(target, () => new PoolClient(target))
  }

  get idleCount(): number {
    return this.#pool.idleCount
  }

  get totalCount(): number {
    return this.idleCount + this.#inUse.size
  }

  connect(callback?: unknown): unknown {
    const client = this.#acquire()
    if (typeof callback !== 'function') return client
    client.then(
      (ready) => callback(undefined, ready, ready.release),
      (error) => callback(error, undefined, () => {}),
    )
    return undefined
  }

  query(config: unknown, values?: unknown, callback?: unknown): unknown {
    const run = async (): Promise<unknown> => {
      const client = await this.#acquire()
      try {
        return await new Promise((resolve, reject) => {
          const given = typeof values === 'function' ? undefined : values
          client.query(config, given, (error: unknown, result: unknown) =>
            error ? reject(error) : resolve(result),
          )
        })
      } finally {
        client.release()
      }
    }
    return settle(run(), typeof values === 'function' ? values : callback)
  }

  end(callback?: unknown): unknown {
    const close = async (): Promise<void> => {
      if (this.isEnded) throw new Error('Called end on pool more than once')
      this.isEnded = true
      await this.#pool.close((client) => client.session.closeStatements())
    }
    return settle(close(), callback)
  }

  async #acquire(): Promise<PoolClient> {
    if (this.isEnded) throw new Error('Cannot use a pool after calling end on the pool')
    this.#target.require()
    const client = await this.#pool.acquire()
    let isReleased = false
    client.release = (destroy) => {
      if (isReleased) throw new Error('Release called on client which has already been released to the pool.')
      isReleased = true
      this.#inUse.delete(client)
      this.#owner.emit('release', destroy, client)
      if (!destroy && client.session.isOpen && !client.connection.lost) return void this.#pool.release(client)
      if (destroy) client.connection.discard()
      this.#pool.remove(client)
      client.session.closeStatements()
      client.session.drop()
      this.#owner.emit('remove', client)
    }
    this.#inUse.add(client)
    if (client.isNew) this.#owner.emit('connect', client)
    client.isNew = false
    this.#owner.emit('acquire', client)
    return client
  }
}
