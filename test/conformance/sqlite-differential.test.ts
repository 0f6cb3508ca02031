import { existsSync } from 'node:fs'
import Database from 'better-sqlite3'
import { createMock, dbError, sweepFaults } from 'ts-sqlmock'
import { intercept, mockDatabase } from 'ts-sqlmock/better-sqlite3'
import { describe, expect, test } from 'vitest'
import { scratchFile } from '../support/files.ts'

const SEED = "CREATE TABLE t (id integer PRIMARY KEY, j text); INSERT INTO t VALUES (1, 'a'), (2, 'b')"
const ALL = 'SELECT id FROM t'
const DELETE = 'DELETE FROM t WHERE id = 1'
const UNBINDABLE = 'TypeError: SQLite3 can only bind numbers, strings, bigints, buffers, and null'
const TOO_MANY = 'RangeError: Too many parameter values were provided'
const TOO_FEW = 'RangeError: Too few parameter values were provided'
const BUSY = 'TypeError: This database connection is busy executing a query'
const READ_ONLY = 'SQLITE_READONLY: attempt to write a readonly database'

function outcomeOf(run) {
  try {
    return run()
  } catch (error) {
    return `${error.code ?? error.name}: ${error.message}`
  }
}

function seeded() {
  const path = scratchFile('test.db')
  new Database(path).exec(SEED).close()
  return path
}

const deletes = (mock) => mock.expectExec('DELETE').willReturnResult({ rowsAffected: 1 })
const reads = (mock) => mock.expectQuery('FROM t').willReturnRows([{ id: 1 }, { id: 2 }])
const refused = (sql, values, gives) => ({ run: (db) => db.prepare(sql).get(...values), gives })
const takes = (sql, values, args, gives) => ({
  run: (db) => db.prepare(sql).get(...values),
  declare: (mock) =>
    mock
      .expectQuery('SELECT')
      .withArgs(...args)
      .willReturnRows([gives]),
  gives,
})
const whileIterating = (use, gives, declare?) => ({
  run(db) {
    for (const _ of db.prepare(ALL).iterate()) return use(db)
  },
  declare: (mock) => [reads(mock), declare?.(mock)],
  gives,
})
/** Each text gives its error, or whether a transaction is open after it. */
const steps = (texts, gives, declare?, options?) => ({
  run: (db) => texts.map((sql) => outcomeOf(() => db.exec(sql).inTransaction)),
  declare,
  gives,
  options,
})
const undone = (declare) => (mock) => mock.expectTransaction(() => declare?.(mock), { end: 'rollback' })

const CASES = {
  'values in lists and apart': takes('SELECT ? AS a, ? AS b', [[1], 'x'], [1, 'x'], { a: 1, b: 'x' }),
  'names among positions': takes('SELECT :a AS a, ? AS b', [2, { a: 1 }], [1, 2], { a: 1, b: 2 }),
  'undefined for null': takes('SELECT ? AS a', [undefined], [null], { a: null }),
  'a number as a name': takes('SELECT ?2 AS a', [5, { 2: 1 }], [5, 1], { a: 1 }),
  'an object that nothing needs': takes('SELECT 2 AS a', [{ b: 1 }], [], { a: 2 }),
  'a position for ?1': refused('SELECT ?1', [1], TOO_MANY),
  'a position for $1': refused('SELECT $1', [[1]], TOO_MANY),
  'a position for a name': refused('SELECT :a', [1], TOO_MANY),
  'a value for a ? within quotes': refused("SELECT '%?%'", ['a'], TOO_MANY),
  'an object for a position': refused('SELECT ?', [{ a: 1 }], TOO_FEW),
  'a gap before ?2': refused('SELECT ?2', [{ 2: 1 }], TOO_FEW),
  'no names': refused('SELECT :a', [], 'TypeError: Missing named parameters'),
  'names in two objects': refused(
    'SELECT :a',
    [{ a: 1 }, { a: 1 }],
    'TypeError: You cannot specify named parameters in two different objects',
  ),
  'names in an instance': refused(
    'SELECT :a',
    [new URL('a:b')],
    'TypeError: Named parameters can only be passed within plain objects',
  ),
  'a Date': refused('SELECT ?', [new Date(0)], UNBINDABLE),
  'a list in a list': refused('SELECT ?', [[[1]]], UNBINDABLE),
  'a boolean by name': refused('SELECT :a', [{ a: true }], UNBINDABLE),
  'a bigint too large': refused(
    'SELECT ?',
    [2n ** 63n],
    'RangeError: The bound string, buffer, or bigint is too big',
  ),
  'too many placeholders': refused(
    `${ALL} WHERE id IN (${Array(32767).fill('?')})`,
    [],
    'SQLITE_ERROR: too many SQL variables',
  ),
  'a placeholder for a table': refused('SELECT id FROM ?', ['t'], 'SQLITE_ERROR: near "?": syntax error'),
  'a placeholder for a list': refused(`${ALL} WHERE id IN ?`, [1], 'SQLITE_ERROR: near "?": syntax error'),
  'a column in another case than its table has it': {
    run: (db) => db.prepare('SELECT ID FROM t').all(),
    declare: reads,
    gives: [{ id: 1 }, { id: 2 }],
  },
  'no statement': refused('-- a', [], 'RangeError: The supplied SQL string contains no statements'),
  'a trigger, which is one statement': {
    run: (db) => db.prepare(`CREATE TRIGGER g AFTER INSERT ON t BEGIN ${DELETE}; END`).reader,
    gives: false,
  },
  'a trigger and one more': refused(
    `CREATE TRIGGER g AFTER INSERT ON t BEGIN ${DELETE}; END; ${ALL}`,
    [],
    'RangeError: The supplied SQL string contains more than one statement',
  ),

  'a read while iterating': whileIterating((db) => db.prepare(ALL).all().length, 2, reads),
  'a read by run() while iterating': whileIterating((db) => db.prepare(ALL).run(), BUSY),
  'exec() while iterating': whileIterating((db) => db.exec(ALL), BUSY),
  'a pragma while iterating': whileIterating((db) => db.pragma('user_version'), BUSY),
  'close() while iterating': whileIterating((db) => db.close(), BUSY),
  'a write that returns rows while iterating': whileIterating(
    (db) => db.prepare(`${DELETE} RETURNING j`).get(),
    { j: 'a' },
    (mock) => mock.expectQuery('DELETE').willReturnRows([{ j: 'a' }]),
  ),
  'a write while iterating, in unsafe mode': whileIterating(
    (db) => db.unsafeMode().prepare(DELETE).run().changes,
    1,
    deletes,
  ),

  'an end with no transaction': steps(
    ['ROLLBACK', 'COMMIT', 'END'],
    ['rollback', 'commit', 'commit'].map((verb) => `SQLITE_ERROR: cannot ${verb} - no transaction is active`),
  ),
  'a second begin': steps(
    ['BEGIN', 'BEGIN', 'ROLLBACK'],
    [true, 'SQLITE_ERROR: cannot start a transaction within a transaction', false],
    undone(undefined),
  ),
  'VACUUM in a transaction': steps(
    ['BEGIN', 'VACUUM', 'ROLLBACK'],
    [true, 'SQLITE_ERROR: cannot VACUUM from within a transaction', false],
    undone((mock) => mock.expectExec('VACUUM')),
  ),
  'a savepoint opens a transaction': steps(
    ['SAVEPOINT a', 'RELEASE b', 'RELEASE a'],
    [true, 'SQLITE_ERROR: no such savepoint: b', false],
    (mock) => [mock.expectSavepoint(), mock.expectReleaseSavepoint('b'), mock.expectReleaseSavepoint('a')],
  ),
  'DDL does not commit': steps(
    ['BEGIN', 'DROP TABLE t', 'ROLLBACK'],
    [true, true, false],
    undone((mock) => mock.expectExec('DROP')),
  ),
  'a begin within a text': steps([`BEGIN; ${DELETE}`, 'ROLLBACK'], [true, false], undone(deletes)),
  'a write to a read-only database': steps([DELETE], [READ_ONLY], undefined, { readonly: true }),
  'a write after query_only': steps(['PRAGMA query_only = ON', DELETE], [false, READ_ONLY], (mock) => [
    mock.expectExec('PRAGMA'),
    deletes(mock),
  ]),
  'an error by its number': steps(
    ["INSERT INTO t VALUES ('x', 'x')", "INSERT INTO t VALUES (1, 'x')"],
    ['SQLITE_MISMATCH: datatype mismatch', 'SQLITE_CONSTRAINT_PRIMARYKEY: UNIQUE constraint failed: t.id'],
    (mock) => {
      mock.expectExec('INSERT').willReturnError(dbError.other({ code: 20, message: 'datatype mismatch' }))
      mock
        .expectExec('INSERT')
        .willReturnError(dbError.other({ code: 1555, message: 'UNIQUE constraint failed: t.id' }))
    },
  ),

  'which assignments of a pragma return rows': {
    run: (db) =>
      `foreign_keys user_version synchronous cache_size analysis_limit busy_timeout hard_heap_limit journal_mode
       journal_size_limit locking_mode max_page_count mmap_size secure_delete soft_heap_limit threads wal_autocheckpoint`
        .split(/\s+/)
        .filter((name) => !db.prepare(`PRAGMA ${name} = 0`).reader),
    gives: ['foreign_keys', 'user_version', 'synchronous', 'cache_size'],
  },
  'what can be read': {
    run: (db) => [
      db instanceof Database,
      db.constructor.name,
      db.prepare(ALL).constructor.name,
      db.readonly,
      db.open,
    ],
    gives: [true, 'Database', 'Statement', false, true],
  },
  verbose: {
    options: { verbose: (sql) => told.push(sql) },
    run: (db) => db.prepare('DELETE FROM t WHERE id = ? AND j = ?').run(1, "it's") && told.splice(0),
    declare: deletes,
    gives: ["DELETE FROM t WHERE id = 1.0 AND j = 'it''s'"],
  },
}
const told: string[] = []

/** Each gives a database for a mock, and what has to be undone after it. `path` is the real one. */
const FRONTS = {
  'the stand-in': (mock, options, path) => ({
    db: mockDatabase(mock, { ...options, real: path && (() => new Database(path)) }),
    [Symbol.dispose]() {},
  }),
  intercept: (mock, options, path = scratchFile('none.db')) => ({
    ...intercept(Database, mock),
    db: new Database(path, options),
  }),
}

describe.each(Object.entries(CASES))('%s', (_, { run, declare, gives, options }) => {
  test('on better-sqlite3', () => {
    const db = new Database(options ? seeded() : ':memory:', options)
    if (!options) db.exec(SEED)
    expect(outcomeOf(() => run(db))).toEqual(gives)
    db.close()
  })

  test.for(Object.entries(FRONTS))('on %s', ([, open]) => {
    const mock = createMock({ dialect: 'sqlite' })
    declare?.(mock)
    using front = open(mock, options)
    expect(outcomeOf(() => run(front.db))).toEqual(gives)
    mock.expectationsWereMet()
  })
})

describe.each(Object.entries(FRONTS))('%s with a real database', (_, open) => {
  const application = (db) => {
    db.function('twice', (n) => n * 2)
    const insert = db.prepare('INSERT INTO t (id, j) VALUES (:id, :j)')
    return [
      db.transaction(() => insert.run({ id: 3, j: 'c' }))(),
      outcomeOf(() => insert.run({ id: 3, j: 'c' })),
      db.prepare('SELECT twice(id) AS n, j FROM t WHERE id = ?').bind(3).get(),
      db.prepare('SELECT id, 2.0 FROM t').raw().safeIntegers().get(),
      [...db.prepare(ALL).pluck().iterate()],
      db.prepare(`${ALL} WHERE id = 9`).get(),
      db.pragma('user_version', { simple: true }),
    ]
  }
  const GIVES = [
    { changes: 1, lastInsertRowid: 3 },
    'SQLITE_CONSTRAINT_PRIMARYKEY: UNIQUE constraint failed: t.id',
    { n: 6, j: 'c' },
    [1n, 2],
    [1, 2, 3],
    undefined,
    0,
  ]

  test('what is recorded replays with none', () => {
    const recording = scratchFile()
    for (const [mode, path] of [['record', seeded()], ['replay']]) {
      using mock = createMock({ dialect: 'sqlite', recording, mode })
      using front = open(mock, {}, path)
      expect(application(front.db), mode).toEqual(GIVES)
      front.db.close()
    }
  })

  test('allowUnexpected passes on what no expectation answers, and rolls back what a test leaves open', () => {
    const mock = createMock({ dialect: 'sqlite', allowUnexpected: true })
    using front = open(mock, {}, seeded())
    mock.expectQuery('WHERE id = 1').willReturnRows([{ j: 'mocked' }])
    expect(front.db.prepare('SELECT j FROM t WHERE id = 1').get()).toEqual({ j: 'mocked' })
    expect(front.db.exec('BEGIN').prepare('DELETE FROM t').run().changes).toBe(2)
    mock.reset()
    expect(front.db.prepare(ALL).all()).toHaveLength(2)
  })

  test('the sweep runs on a recording, and finds an error that is swallowed', async () => {
    const path = seeded()
    const scenario = (mock) => {
      using front = open(mock, {}, path)
      outcomeOf(() => front.db.prepare(DELETE).run())
    }
    const sweep = sweepFaults(scenario, { dialect: 'sqlite', recording: scratchFile(), mode: 'record' })
    await expect(sweep).rejects.toMatchObject({ findings: [{ problem: 'swallowed' }] })
  })
})

test('under intercept, any other mock opens no file, even for an expectation with no answer', () => {
  using mock = createMock({ dialect: 'sqlite' })
  const path = scratchFile('none.db')
  using front = FRONTS.intercept(mock, {}, path)
  mock.expectExec('DELETE')
  front.db.exec(DELETE)
  expect(existsSync(path)).toBe(false)
})

test('mockDatabase() refuses a misspelt option, and a `real` that gives no database', () => {
  const mock = createMock({ dialect: 'sqlite', allowUnexpected: true })
  expect(() => mockDatabase(mock, { readOnly: true })).toThrow("has no option 'readOnly'")
  expect(() => mockDatabase(mock, { real: () => 'a.db' }).exec(DELETE)).toThrow('must return a database')
})
