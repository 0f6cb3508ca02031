import { EventEmitter } from 'node:events'
import { optionalModule } from '@ts-sqlmock/core'
import { unsupported } from '../stand-in-support.ts'
import type { PgSession } from './pg-session.ts'
import type { PgClient, PgClientClass } from './pg-types.ts'

type Parser = (text: string) => unknown

/** The installed pg, unless a test runner has put a mock of its own in its place. */
export function installedPg(): { Client: PgClientClass; Pool: { prototype: object } } | undefined {
  const pg = optionalModule<{ Client: PgClientClass; Pool: { prototype: object } }>('pg')
  return [pg?.Client, pg?.Pool].every((member) => /^class\b/.test(String(member))) ? pg : undefined
}

/** What pools and applications use of a `pg.Client` besides its socket, for where pg is not installed. */
class BareClient extends EventEmitter {
  readonly connection = Object.assign(new EventEmitter(), { stream: { destroy(): void {} } })
  readonly connectionParameters: object
  readonly _connectionTimeoutMillis: unknown
  readonly _types = {
    text: {} as Record<number, Parser>,
    getTypeParser: (oid: number): Parser => this._types.text[oid] ?? String,
  }
  _txStatus: string | null = null
  _queryable = true

  constructor(config: Record<string, unknown> = {}) {
    super()
    const { user, host = 'localhost', port = 5432, database } = config
    Object.assign(this, { user, host, port, database })
    this.connectionParameters = config
    this._connectionTimeoutMillis = config.connectionTimeoutMillis
  }

  setTypeParser(oid: number, format: string | Parser, parser?: Parser): void {
    if (format !== 'binary') this._types.text[oid] = parser ?? (format as Parser)
  }

  getTypeParser(oid: number): Parser {
    return this._types.getTypeParser(oid)
  }

  getTransactionStatus(): string | null {
    return this._txStatus
  }

  escapeIdentifier(): never {
    throw unsupported('pg', 'escaping where pg is not installed')
  }

  escapeLiteral(): never {
    return this.escapeIdentifier()
  }

  ref(): void {}

  unref(): void {}
}

/** A `pg.Client` whose three ways to its socket lead to a session. */
export function standInClient(sessionOf: (client: PgClient) => PgSession): PgClientClass {
  const Base = installedPg()?.Client ?? (BareClient as unknown as PgClientClass)
  return class Client extends Base {
    connect(callback?: unknown): unknown {
      return sessionOf(this).connect(callback)
    }

    query(config: unknown, values?: unknown, callback?: unknown): unknown {
      return sessionOf(this).query(config, values, callback)
    }

    end(callback?: unknown): unknown {
      return sessionOf(this).end(callback)
    }
  }
}
