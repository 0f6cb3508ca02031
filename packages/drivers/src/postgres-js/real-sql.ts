import { type Answer, type Request, SqlMockError, SUCCESS } from '@ts-sqlmock/core'
import { RealDatabase } from '../real-database.ts'
import { connectionError } from './error.ts'
import type { Job } from './job.ts'
import { answerOfPostgresJs, type Result } from './result.ts'
import type { Setup, Sql, SqlOptions } from './types.ts'

interface Database {
  /** What `real` returned. */
  given: Sql
  idle: Link[]
}

/** An `sql` of one connection, so that a transaction can be sent as text. */
interface Link {
  sql: Sql
  /** It would reconnect by itself, and go on outside the transaction. */
  isLost: boolean
}

export type RealSql = RealDatabase<Database, Link>

export function majorOf(options: SqlOptions): 3 | 4 {
  return 'timers' in options ? 4 : 3
}

/** Reaches the database of the `sql` that `real` returns, with the conversions that the code has set on the mock's. */
export function realSql(setup: Setup, real: () => unknown): RealSql {
  const { parsers, serializers } = setup.options
  const before = { parsers: { ...parsers }, serializers: { ...serializers } }
  const connect = async ({ options }: Sql): Promise<Link> => {
    const onclose = (): void => {
      link.isLost = true
    }
    const link = { sql: setup.postgres({ ...linkOptions(setup, options), onclose }), isLost: false }
    // Drizzle replaces these once it has the `sql`.
    for (const table of ['parsers', 'serializers'] as const) {
      for (const [id, convert] of Object.entries(setup.options[table])) {
        const isOwn =
          setup.major === 3 && Object.values(setup.options.types).flatMap(Object.values).includes(convert)
        if (isOwn || convert !== before[table][id]) link.sql.options[table][id] = convert
      }
    }
    await link.sql.unsafe('select 1').catch(async (error) => {
      await link.sql.end({ timeout: 0 })
      throw error
    })
    return link
  }
  return new RealDatabase<Database, Link>({
    open: async () => ({ given: assertSql(await real(), setup), idle: [] }),
    acquire({ given, idle }) {
      while (idle.at(-1)?.isLost) void idle.pop()?.sql.end({ timeout: 0 })
      return idle.pop() ?? connect(given)
    },
    run: (link, request) =>
      link.isLost ? Promise.reject(connectionError(setup, 'CONNECTION_CLOSED')) : run(link.sql, request),
    release: (link, { idle }) => idle.push(link),
    close: ({ given, idle }) => Promise.all([given.end(), ...idle.map(({ sql }) => sql.end())]),
  })
}

function assertSql(given: unknown, { major }: Setup): Sql {
  const options = typeof given === 'function' ? (given as Partial<Sql>).options : undefined
  if (!options?.shared)
    throw new SqlMockError('real must return an sql of postgres.js, as in real: () => postgres(url).')
  if (majorOf(options) === major) return given as Sql
  throw new SqlMockError(
    `real returns an sql of postgres.js ${majorOf(options)}, but mockSql() was given ${major}.`,
  )
}

// Rows come back as the server names them, since the mock's own `transform` is still to be applied.
function linkOptions({ options: own }: Setup, real: SqlOptions): SqlOptions {
  const { column, ...transform } = own.transform
  return {
    ...real,
    ...{ max: 1, min: 0, idle_timeout: null, max_lifetime: null, no_subscribe: true },
    types: { ...real.types, ...own.types },
    parsers: { ...real.parsers },
    serializers: { ...real.serializers },
    shared: { retries: 0, typeArrayMap: {} },
    transform: { ...transform, column: { ...column, from: undefined }, value: {}, row: {} },
  }
}

async function run(sql: Sql, { native }: Request): Promise<Answer> {
  if (!native) return sql.unsafe('rollback').then(() => SUCCESS)
  const { sql: text, args, types, isSimple, query } = native as Job
  const values = args.map((value, index) => {
    const type = types[index] ?? 0
    return type < 0 ? sql.array(value, -type) : type > 0 ? sql.typed(value, type) : value
  })
  const { isRaw, ownParsers } = query
  const sent = sql.unsafe(text, values, { simple: isSimple })
  const job = native as Job
  const { onCancel } = job
  job.onCancel = () => {
    onCancel?.()
    Promise.resolve((sent as unknown as { cancel(): unknown }).cancel()).catch(() => {})
  }
  try {
    const result = await Object.assign(sent, { isRaw: isRaw ?? 'values', ownParsers })
    return answerOfPostgresJs(result as Result, text)
  } finally {
    job.onCancel = onCancel
  }
}
