import { createMock } from 'ts-sqlmock'
import { ORMS } from './product-stats/clients.js'

function expectStats(mock) {
  mock.expectBegin()
  mock.expectExec('UPDATE products').willReturnResult({ rowsAffected: 1 })
  mock.expectExec('INSERT INTO product_viewers').withNamedArgs({ user_id: 2, product_id: 3 })
  mock.expectCommit()
}

console.log('One test, three ORMs, no database.')
for (const { orm, connect, recordStats } of ORMS) {
  const mock = createMock({ dialect: 'postgres' })
  expectStats(mock)
  await recordStats(connect(mock), 2, 3)
  mock.expectationsWereMet()
  console.log(`\n${orm} passes:\n${mock.history.map(({ sql }) => `  ${sql}`).join('\n')}`)
}

console.log('\nThe same test, when the code records the wrong user:\n')
const [{ connect, recordStats }] = ORMS
const mock = createMock({ dialect: 'postgres' })
expectStats(mock)
const failure = await recordStats(connect(mock), 7, 3).then(
  () => Promise.reject(new Error('A wrong program passed.')),
  (error) => error,
)
console.log(String(failure))
