import type { SchemaFile } from '../../schema/schema-files.ts'
import { failedToLoad, type SchemaStatement, statementsOf } from '../../schema/schema-statements.ts'
import { MISSING_LOCALE } from './problems.ts'
import type { ServerError } from './wire.ts'

type RunScript = (sql: string) => Promise<ServerError | undefined>

/** What concerns the server, its users or the file's own transaction, and cannot change a verdict. */
const BESIDE_THE_POINT = [
  /^(?:begin|commit|end|start\s+transaction|grant|revoke|lock|vacuum|security\s+label|reassign)\b/i,
  /^(?:create|alter|drop|comment\s+on)\s+(?:database|role|user|group|publication|subscription|tablespace|system)\b/i,
  /^(?:alter\s+default\s+privileges|comment\s+on\s+extension)\b/i,
  /^alter\s[^,]*(?:\([^;]*\))?\sowner\s+to\s+(?:\w+|"[^"]*")$/i,
  /^set\s+(?:session\s+|local\s+)?(?:role|authorization|default_tablespace|\w+_timeout)\b/i,
]
const MISSING_ROLE = /^role "(.+)" does not exist$/
const MISSING_EXTENSION = /^extension "(.+)" is not available$|extension control file ".*\/(.+)\.control"/
const LASTING_SEARCH_PATH =
  /^alter\s+(?:database|role|user)\s.*\sset\s+search_path\s*(?:to\b|=)(?!\s*default\b)(.*)$/is

/** Loads one file after the other into a database. */
export class SchemaLoader {
  readonly #runScript: RunScript
  #searchPath = '"$user", public'

  constructor(runScript: RunScript) {
    this.#runScript = runScript
  }

  async load(file: SchemaFile): Promise<void> {
    const all = statementsOf(file, 'postgres')
    const statements = all.filter(({ sql }) => !BESIDE_THE_POINT.some((pattern) => pattern.test(sql)))
    // As one text it is one transaction, as under most tools. If that fails, it has left nothing.
    if (await this.#runScript(statements.map(({ sql }) => sql).join(';\n')))
      for (const statement of statements) await loadStatement(statement, this.#runScript)
    for (const { sql } of all) this.#searchPath = LASTING_SEARCH_PATH.exec(sql)?.[1] ?? this.#searchPath
    await this.resetSession()
  }

  /** Makes it as a new connection's would be. pg_dump, for one, empties the search path. */
  async resetSession(): Promise<void> {
    await this.#runScript(`RESET ALL; RESET ROLE; SET search_path TO ${this.#searchPath}`)
  }
}

async function loadStatement(statement: SchemaStatement, runScript: RunScript): Promise<void> {
  const error = await runScript(statement.sql)
  if (!error || isHarmless(error)) return
  // A dump names roles, as in its policies, and does not create them.
  const role = MISSING_ROLE.exec(error.message)?.[1]
  if (role && !(await runScript(`CREATE ROLE "${role.replaceAll('"', '""')}"`)))
    return loadStatement(statement, runScript)
  // The order of texts changes no verdict.
  const locale = MISSING_LOCALE.exec(error.message)?.[1]
  if (locale && !(await runScript(`CREATE COLLATION pg_catalog."${locale}" FROM "C"`)))
    return loadStatement(statement, runScript)
  throw failedToLoad('PGlite', statement, new Error(explainExtension(error)))
}

// The second is a setting of another version of the server.
function isHarmless({ message }: ServerError): boolean {
  return (
    message === 'schema "public" already exists' || message.startsWith('unrecognized configuration parameter')
  )
}

/** The error's message, or a better one if it is about an extension. */
export function explainExtension({ message }: ServerError): string {
  const found = MISSING_EXTENSION.exec(message)
  if (!found) return message
  const name = found[1] ?? found[2]
  const install = name === 'vector' ? 'Install @electric-sql/pglite-pgvector, or use' : 'Use'
  return `PGlite lacks the extension ${name}. ${install} --database with a server that has it.`
}
