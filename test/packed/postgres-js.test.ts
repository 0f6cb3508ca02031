import { expect, test } from 'vitest'
import { openProject } from './project.ts'

const JOB = `
  const mock = createMock({ dialect: 'postgres' })
  const sql = mockSql(postgres, mock)
  mock.expectTransaction(() => mock.expectExec('DELETE').withArgs(1).willReturnError(dbError.deadlock()), { end: 'rollback' })
  sql.begin((tx) => tx\`delete from users where id = \${1}\`).catch((error) => {
    mock.expectationsWereMet()
    console.log(error instanceof postgres.PostgresError, error.code)
  })`
const HEADS = {
  module: `import postgres from 'postgres'
    import { createMock, dbError } from 'ts-sqlmock'
    import { mockSql } from 'ts-sqlmock/postgres'`,
  commonjs: `const postgres = require('postgres').default
    const { createMock, dbError } = require('ts-sqlmock')
    const { mockSql } = require('ts-sqlmock/postgres')`,
}

test.each(Object.entries(HEADS))('mockSql works in a %s, which ends without end()', (type, head) => {
  const args = ['--no-warnings', `--input-type=${type}`, '--eval', head + JOB]
  expect(openProject().run(process.execPath, args)).toEqual({ status: 0, output: 'true 40P01\n' })
})
