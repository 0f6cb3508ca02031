import { createMock } from 'ts-sqlmock'
import { ORMS } from './product-stats/clients.js'

function expectStats(mock, sql) {
  mock.expectBegin()
  mock.expectExec(sql.update).withNamedArgs({ views: 1, id: 3 })
  mock.expectExec(sql.insert).withNamedArgs({ user_id: 2, product_id: 3 })
  mock.expectCommit()
}

console.log('One test, three ORMs, no database.')
for (const { orm, connect, recordStats, sql } of ORMS) {
  const mock = createMock({ dialect: 'postgres' })
  expectStats(mock, sql)
  await recordStats(connect(mock), 2, 3)
  mock.expectationsWereMet()
  console.log(`\n${orm} passes:\n${mock.history.map(({ sql }) => `  ${sql}`).join('\n')}`)
}

console.log('\nThe same test, when the code records the wrong user:\n')
const [{ connect, recordStats, sql }] = ORMS
const mock = createMock({ dialect: 'postgres' })
expectStats(mock, sql)
const failure = await recordStats(connect(mock), 7, 3).then(
  () => Promise.reject(new Error('A wrong program passed.')),
  (error) => error,
)
console.log(String(failure))

console.log('\nThe passing test again, with a real engine judging its SQL by a schema that has changed:\n')
const { startCheck } = await import('ts-sqlmock/check')
const judge = await startCheck({ schema: `${import.meta.dirname}/product-stats/schema.sql` })
const checked = createMock({ dialect: 'sqlite' })
expectStats(checked, sql)
await recordStats(connect(checked), 2, 3)
checked.expectationsWereMet()
const findings = await judge().then(
  () => Promise.reject(new Error('A wrong column passed.')),
  (error) => error,
)
console.log(findings.message)
