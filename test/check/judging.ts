import { createMock } from 'ts-sqlmock'
import { mockDatabase } from 'ts-sqlmock/better-sqlite3'
import { mockPool as mysqlPool } from 'ts-sqlmock/mysql2'
import { mockPool as pgPool } from 'ts-sqlmock/pg'
import { afterAll, beforeAll } from 'vitest'
import { buildDatabase, connectToDatabase } from '../../packages/check/src/engines/open-engine.ts'
import { gatherCases } from '../../packages/check/src/judges/cases.ts'
import { judgeCases } from '../../packages/check/src/judges/judge-cases.ts'
import { FOLDER_VARIABLE } from '../../packages/check/src/notes/note.ts'
import { NotesFolder } from '../../packages/check/src/notes/notes-folder.ts'
import { readOptions } from '../../packages/check/src/options.ts'
import { Report } from '../../packages/check/src/report.ts'
import { createDatabase } from '../support/databases.ts'

export const CLEAN = '1 statement checked, 0 findings'

async function notesOf(work) {
  const folder = new NotesFolder()
  process.env[FOLDER_VARIABLE] = folder.path
  try {
    await work()
    folder.read()
    return folder.notes
  } finally {
    delete process.env[FOLDER_VARIABLE]
    folder.remove()
  }
}

const SEND = {
  postgres: (mock, sql, args) => pgPool(mock).query(sql, args),
  mysql: (mock, sql, args) => mysqlPool(mock).promise().query(sql, args),
  sqlite(mock, sql, args, rows) {
    return mockDatabase(mock)
      .prepare(sql)
      [rows ? 'all' : 'run'](...args)
  },
}

/** Sends one statement through the dialect's usual driver, and answers it with `rows`. */
export function send(mock, sql, args = [], rows = /^\s*select|returning/i.test(sql) ? [] : undefined) {
  if (rows) mock.expectQuery(/./).willReturnRows(rows)
  else mock.expectExec(/./).willReturnResult({ rowsAffected: 1 })
  return SEND[mock.dialect](mock, sql, args, rows)
}

/**
 * One engine for the tests of a suite, embedded or on a `database` of its own. `report(work)` is what the check says
 * of the calls that `work` makes, and `of(sql, args, rows)` what it says of one.
 */
export function useJudge(dialect, schema, { isEmbedded }) {
  let engine: Awaited<ReturnType<typeof buildDatabase>>
  const judge = {
    database: undefined,
    async report(work, types = {}) {
      const { all, madeBy } = gatherCases(await notesOf(() => work(createMock({ dialect }))))
      const report = new Report()
      for (const { notes, skipped } of all) if (notes.length === 0) report.count(skipped)
      const { overrides } = readOptions({ schema: 'unused', types })
      const due = all.filter(({ notes }) => notes.length > 0)
      await judgeCases(due, { engine, madeBy, overrides, report, onProgress() {} })
      return String(report)
    },
    of: (sql, args, rows, types) => judge.report((mock) => send(mock, sql, args, rows), types),
  }
  beforeAll(async () => {
    if (isEmbedded) {
      engine = await buildDatabase(dialect, [{ path: 'schema.sql', text: schema }], undefined)
      return
    }
    judge.database = await createDatabase(dialect)
    await judge.database.run(schema)
    engine = await connectToDatabase(judge.database.url)
  })
  afterAll(async () => {
    await engine?.close()
    await judge.database?.drop()
  })
  return judge
}
