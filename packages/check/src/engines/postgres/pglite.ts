import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { type Answer, SqlMockError, type Statement } from '@ts-sqlmock/core'
import type { SchemaFile } from '../../schema/schema-files.ts'
import type { Builder } from '../builder.ts'
import { findPeer, requirePeer } from '../peer.ts'
import { encodeForPg } from './arguments.ts'
import { explainExtension, SchemaLoader } from './load-schema.ts'
import { openPostgres } from './postgres-engine.ts'
import { errorIn, fieldsIn, type Message, rowsIn, running, type Step, type Wire } from './wire.ts'

const PGLITE = '@electric-sql/pglite'
const PARSED_AS_BY_PG = new Set([
  16, 17, 21, 23, 26, 114, 700, 701, 1005, 1007, 1009, 1015, 1082, 1114, 1184, 3802,
])

interface Database {
  parsers: Record<number, (text: string, type: number) => unknown>
  execProtocol(bytes: Uint8Array, options: object): Promise<{ messages: Message[] }>
  close(): Promise<void>
}

interface Library {
  PGlite: { create(options: object): Promise<Database> }
  protocol: { serialize: Record<Step[0] | 'sync' | 'query', (options?: unknown) => Uint8Array> }
}

export async function startPglite(files: readonly SchemaFile[]): Promise<Builder> {
  const { exports, path } = requirePeer<Library>(PGLITE, 'Checking PostgreSQL with no server')
  assertUsable(path)
  const { serialize } = exports.protocol
  const database = await keepingExitCode(() =>
    exports.PGlite.create({ extensions: findExtensions(path, files) }),
  )
  const send = async (bytes: Uint8Array): Promise<Message[]> =>
    (await database.execProtocol(bytes, { throwOnError: false, syncToFs: false })).messages
  const runScript = (sql: string): Promise<Message[]> => send(serialize.query(sql))
  const wire: Wire = {
    exchange: (steps) =>
      send(Buffer.concat([...steps.map(([name, options]) => serialize[name](options)), serialize.sync()])),
    close: () => keepingExitCode(() => database.close()),
  }
  const loader = new SchemaLoader(async (sql) => errorIn(await runScript(sql)))
  return {
    load: (file) => loader.load(file),
    async execute({ sql }: Statement, args) {
      const messages = await (args.length > 0
        ? wire.exchange(running(sql, args.map(encodeForPg)))
        : runScript(sql))
      const error = errorIn(messages)
      if (error) throw Object.assign(new Error(explainExtension(error)), { code: error.code })
      return answerOf(messages, database)
    },
    async finish() {
      await loader.resetSession()
      return openPostgres(wire)
    },
    close: wire.close,
  }
}

// Before 0.3.7 it may hang or crash once statements have failed.
function assertUsable(libraryPath: string): void {
  const { version } = JSON.parse(readFileSync(join(dirname(libraryPath), '../package.json'), 'utf8'))
  if (/^0\.(?:[0-2]\.|3\.[0-6]$)/.test(version))
    throw new SqlMockError(
      `The check needs PGlite 0.3.7 or later, and found ${version}. Install ${PGLITE}@latest.`,
    )
}

// They are only unpacked here, which is quick, and loaded by `CREATE EXTENSION`.
function findExtensions(libraryPath: string, files: readonly SchemaFile[]): object {
  const shipped = readdirSync(join(dirname(libraryPath), 'contrib'))
    .filter((name) => name.endsWith('.cjs'))
    .map((name) => `${PGLITE}/contrib/${name.slice(0, -'.cjs'.length)}`)
  const named = files
    .flatMap(({ text }) => [...text.matchAll(/create\s+extension\s+(?:if\s+not\s+exists\s+)?"?(\w+)/gi)])
    .map(([, name]) => String(name).toLowerCase())
  const others = [...new Set(['vector', ...named])].flatMap((name) => [
    `${PGLITE}/${name}`,
    `${PGLITE}-${name === 'vector' ? 'pgvector' : name}`,
  ])
  return Object.assign({}, ...[...shipped, ...others].map((name) => findPeer<object>(name)?.exports))
}

// Emscripten leaves the status of its own programs there.
async function keepingExitCode<T>(work: () => Promise<T>): Promise<T> {
  const { exitCode } = process
  try {
    return await work()
  } finally {
    process.exitCode = exitCode
  }
}

function answerOf(all: readonly Message[], { parsers }: Database): Answer {
  const messages = all.slice(
    Math.max(
      0,
      all.findLastIndex(({ name }) => name === 'rowDescription'),
    ),
  )
  const fields = fieldsIn(messages)
  const tag = messages.findLast(({ name }) => name === 'commandComplete')?.text ?? ''
  const rows = rowsIn(messages).map((row) =>
    row.map((text, index) => {
      const type = fields?.[index]?.dataTypeID ?? 0
      return text !== null && PARSED_AS_BY_PG.has(type) && parsers[type] ? parsers[type](text, type) : text
    }),
  )
  return {
    resultSets: fields ? [{ columns: fields.map(({ name }) => ({ name })), rows }] : [],
    rowsAffected: Number(/\d+$/.exec(tag)?.[0] ?? 0),
  }
}
