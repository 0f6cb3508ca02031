import { type Dialect, isObject, type Request, SqlMockError } from '@ts-sqlmock/core'
import { otherDialect, RealDatabase, withRealConnection } from '@ts-sqlmock/drivers'
import knex, { type Knex } from 'knex'
import { FLAVORS, type Flavor, type KnexClientName } from './flavors.ts'
import type { KnexClient, KnexQuery } from './knex-types.ts'

/** These builders give the code no field metadata, whose table ids would only make a recording change. */
const HIDE_METADATA = ['select', 'first', 'pluck', 'insert', 'update', 'del', 'counter', 'columnInfo']

type RawConnection = { __knex__disposed?: unknown }

interface RealClient {
  client: KnexClient<RawConnection>
  answerOf: NonNullable<Flavor['answerOf']>
}

export interface RealKnexConnection {
  raw: RawConnection
  cancel(): Promise<unknown>
}

export function realKnex(
  real: () => Knex.Config,
  dialect: Dialect,
): RealDatabase<RealClient, RealKnexConnection> {
  return new RealDatabase({
    open: () => openClient(real(), dialect),
    async acquire({ client }) {
      const raw = await client.acquireConnection()
      return { raw, cancel: () => withRealConnection(() => client.cancelQuery(raw)) }
    },
    async run({ raw }, request, { client, answerOf }) {
      const query = queryOf(request)
      // On MySQL this query is bound to the database's name, which the mock's client could only make up.
      if (query.method === 'columnInfo' && dialect === 'mysql')
        query.bindings = [...(query.bindings ?? []).slice(0, -1), client.database()]
      const answer = answerOf(await client._query(raw, query))
      return HIDE_METADATA.includes(query.method ?? '') ? { ...answer, details: undefined } : answer
    },
    release: ({ raw }, { client }) => client.releaseConnection(raw),
    close: ({ client }) => client.destroy(),
  })
}

// The application may have sent it on the connection by hand, and the engine's own rollback has no text.
function queryOf({ native, sql = 'ROLLBACK', args = [], columns }: Request): KnexQuery {
  if (isObject(native) && 'bindings' in native) return { ...(native as unknown as KnexQuery) }
  return {
    sql,
    bindings: args,
    options: columns === 'position' ? { rowMode: 'array', rowsAsArray: true } : {},
  }
}

async function openClient(config: Knex.Config, dialect: Dialect): Promise<RealClient> {
  if (!isObject(config) || !config.client) {
    throw new SqlMockError(
      "real must return a Knex config, as in real: () => ({ client: 'pg', connection }).",
    )
  }
  // The SQL is compiled by the mock's client, so the real one has no reason to warn about this setting.
  const client = knex({ useNullAsDefault: true, ...config }).client as KnexClient<RawConnection>
  const name = client.driverName.replace('pg-', '')
  const flavor = Object.hasOwn(FLAVORS, name) ? FLAVORS[name as KnexClientName] : undefined
  if (flavor?.answerOf && flavor.dialect === dialect) return { client, answerOf: flavor.answerOf }
  await client.destroy()
  if (flavor?.answerOf) throw otherDialect(flavor.dialect, dialect)
  throw new SqlMockError(`real does not support Knex's client '${name}'. Use pg, mysql2 or better-sqlite3.`)
}
