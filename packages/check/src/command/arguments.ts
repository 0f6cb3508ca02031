import { parseArgs } from 'node:util'
import { messageOf, SqlMockError } from '@ts-sqlmock/core'
import type { CheckOptions } from '../options.ts'

export const HELP = `Usage: ts-sqlmock check [options] -- <command> [arguments]

Runs your tests, and then has a real database engine judge each statement that
a mock was sent, with its arguments and its canned rows.

  --schema PATH     a .sql file or a folder of migrations; may be repeated.
                    It is loaded into PGlite or SQLite, by the mocks' dialect
  --database URL    a migrated PostgreSQL, MySQL or SQLite database, in place of
                    --schema. Nothing is executed there
  --dsn NAME        only the mocks of this DSN
  --dialect NAME    only the mocks of this dialect: postgres, mysql or sqlite
  --types LIST      what your own type parsers give, as in int8=number,date=string
  -h, --help        this text

  ts-sqlmock check --schema prisma/migrations -- npx vitest run
  ts-sqlmock check --database "$DATABASE_URL" -- npm test

The exit status is the command's own if that failed, 1 with findings, 2 if the
check could not be made or saw no statement, and otherwise 0.`

const LIST = { type: 'string', multiple: true } as const
const FLAGS = {
  schema: LIST,
  database: LIST,
  dsn: LIST,
  dialect: LIST,
  types: LIST,
  help: { type: 'boolean', short: 'h' },
} as const

export interface Invocation {
  options: CheckOptions
  command: [string, ...string[]]
}

/** What the command line asks for; nothing if that is help. */
export function readArguments(argv: readonly string[]): Invocation | undefined {
  const end = argv.includes('--') ? argv.indexOf('--') : argv.length
  const { values, positionals } = parse(argv.slice(0, end))
  if (values.help || positionals[0] === 'help') return undefined
  const [program, ...args] = argv.slice(end + 1)
  // The words are not quoted back: one may be a URL with a password.
  if (positionals[0] !== 'check') throw usage('The only command is check.')
  if (!program || positionals.length > 1)
    throw usage('Put the command that runs the tests after --, and only options before it.')
  const single = (name: 'database' | 'dsn' | 'dialect'): string | undefined => {
    if ((values[name]?.length ?? 0) > 1) throw usage(`--${name} may be given only once.`)
    return values[name]?.[0]
  }
  const options = {
    schema: values.schema,
    database: single('database'),
    dsn: single('dsn'),
    dialect: single('dialect') as CheckOptions['dialect'],
    types: values.types?.join(','),
  }
  return { options, command: [program, ...args] }
}

function parse(args: string[]) {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true })
  } catch (error) {
    throw usage(`${messageOf(error).split(/\.\s/)[0]}.`)
  }
}

function usage(problem: string): Error {
  return new SqlMockError(`${problem}\n\n${HELP.split('\n')[0]}\nSee ts-sqlmock check --help.`)
}
