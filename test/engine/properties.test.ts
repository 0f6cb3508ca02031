import { readStatement } from '@ts-sqlmock/core'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { bareMock, SEEDED } from '../support/engine.ts'
import { rejectionOf } from '../support/failures.ts'
import { DIALECTS } from '../support/orms.ts'
import { paste } from '../support/paste.ts'

const PIECES = [
  ...'\'"`[]()\\;,.?#@:$*\n\u2028 é',
  '/*',
  '*/',
  '--',
  '$$',
  '$a$',
  '$1',
  '...',
  '${',
  'E',
  'a',
  'b',
  '1',
  ' = ',
  ' in ',
  ' from ',
  ' values ',
  ' case ',
  ' as ',
  ' set ',
  '__proto__',
]
const noise = fc
  .array(
    fc.oneof(
      { weight: 9, arbitrary: fc.constantFrom(...PIECES) },
      fc.string({ unit: 'binary', maxLength: 2 }),
    ),
    { maxLength: 25 },
  )
  .map((pieces) => pieces.join(''))

describe.each(DIALECTS)('on %s', (dialect) => {
  // Each token moves forward, so there is one step for each character at most.
  test('any text is cut into tokens that follow one another', () => {
    const property = fc.property(noise, (sql) => {
      let end = 0
      for (const token of readStatement(sql, dialect).tokens) {
        expect(token.start >= end && token.end > token.start && token.end <= sql.length).toBe(true)
        end = token.end
      }
    })
    fc.assert(property, SEEDED)
  })

  // At this size anything worse than linear would take hours.
  test.each([
    "'",
    '"',
    '/*',
    '$a',
    '$a$ ',
    '(',
    '[',
    'a.',
    '--\n',
    '\\',
    ' ',
    '?, ',
    '(a,',
    'case ',
    "x'",
    '1e',
    ';',
    '@',
    'select ',
  ])('%j, repeated to 200,000 characters, is read to its end', (piece) => {
    const statement = readStatement(`select ${piece.repeat(200_000 / piece.length)}`, dialect)
    expect(
      [statement.bindings.size, statement.outputColumns?.length ?? 0].every((size) => size < 200_000),
    ).toBe(true)
    expect(statement.type.verb).toBe('select')
  })

  test.each(['fragment', 'equal', 'regexp'])(
    'the suggested line, run as code, matches its call (%s)',
    async (queryMatcher) => {
      const opening = fc.constantFrom(
        'select ',
        'insert into ',
        'update t set a = ',
        'delete from ',
        'insert into t (a, "__proto__") values (?, $1)',
        '',
      )
      const args = fc.array(
        fc.anything({
          withBigInt: true,
          withDate: true,
          withTypedArray: true,
          withMap: true,
          stringUnit: 'binary',
          maxDepth: 2,
        }),
        { maxLength: 3 },
      )
      const property = fc.asyncProperty(opening, noise, args, async (start, rest, values) => {
        const sql = `${start}x${rest}`
        const { mock, send } = bareMock({ dialect, queryMatcher })
        const line = (await rejectionOf(send(sql, ...values))).message.split('\n').at(-1)
        mock.reset()
        paste(line, mock)
        await send(sql, ...values)
        mock.expectationsWereMet()
      })
      await fc.assert(property, SEEDED)
    },
  )
})
