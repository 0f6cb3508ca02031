import { createMock } from 'ts-sqlmock'
import { describe, expect, test } from 'vitest'
import { ORMS } from './clients.js'

describe.each(ORMS)('$orm', ({ connect, recordStats, sql }) => {
  describe.each(['postgres', 'mysql', 'sqlite'] as const)('on %s', (dialect) => {
    test('raises the views and records the viewer', async () => {
      const mock = createMock({ dialect })
      mock.expectBegin()
      mock.expectExec(sql.update).withNamedArgs({ views: 1, id: 3 }).willReturnResult({ rowsAffected: 1 })
      mock.expectExec(sql.insert).withNamedArgs({ user_id: 2, product_id: 3 })
      mock.expectCommit()

      await recordStats(connect(mock), 2, 3)

      mock.expectationsWereMet()
    })

    test('rolls back when the insert fails', async () => {
      const mock = createMock({ dialect })
      mock.expectBegin()
      // Short patterns are enough here: the test above pins the SQL, and this one is about the error.
      mock.expectExec('UPDATE products').willReturnResult({ rowsAffected: 1 })
      mock.expectExec('INSERT INTO product_viewers').willReturnError(new Error('disk full'))
      mock.expectRollback()

      await expect(recordStats(connect(mock), 2, 3)).rejects.toThrow('disk full')

      mock.expectationsWereMet()
    })
  })
})
