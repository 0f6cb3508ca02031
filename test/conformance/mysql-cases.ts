import { setTimeout as sleep } from 'node:timers/promises'
import mysql from 'mysql2'
import { dbError } from 'ts-sqlmock'

// `run` gets a pool with promises and the same with callbacks. The table t has (1, 'a') and (2, 'b').
// `gives` is the value, or the error's code or name. `left` is the ids that the real table has afterwards.

const PARSE = 'ER_PARSE_ERROR'
const COUNT = 'ER_WRONG_VALUE_COUNT_ON_ROW'
const SEVERAL = { multipleStatements: true }
const NAMED = { namedPlaceholders: true }
const ONE = { connectionLimit: 1 }
const IN = 'SELECT id FROM t WHERE id IN (?)'
const ROW = 'INSERT INTO t (id, j) VALUES (?, ?)'
const ROWS = 'INSERT INTO t (id, j) VALUES ?'
const DELETE = 'DELETE FROM t WHERE id = 1'
const MANY = 'SELECT seq FROM seq_1_to_40'

const plain = ([result]) => (Array.isArray(result) ? result : result.affectedRows)
const reason = (promise) =>
  promise.then(
    () => 'done',
    (error) => error.code ?? error.message,
  )
const numbered = (count) => Array.from({ length: count }, (_, index) => ({ seq: index + 1 }))
const deletes = (mock) => mock.expectExec('DELETE').willReturnResult({ rowsAffected: 1 })
const lent = (use) => async (pool) => {
  const connection = await pool.getConnection()
  return use(connection, pool).finally(() => connection.release())
}

const refused = (method, sql, values, gives, options?) => ({
  run: (pool) => pool[method](sql, values),
  gives,
  options,
})
const takes = (method, sql, values, gives, pattern, args, options?) => ({
  run: (pool) => pool[method](sql, values).then(plain),
  declare: (mock) =>
    Array.isArray(gives)
      ? mock
          .expectQuery(pattern)
          .withArgs(...args)
          .willReturnRows(gives)
      : mock
          .expectExec(pattern)
          .withArgs(...args)
          .willReturnResult({ rowsAffected: gives }),
  gives,
  options,
})
/** Runs the texts on one connection. Each gives its error's code, or whether a transaction is open after it. */
const steps = (texts, gives, declare?, left?) => ({
  run: lent(async (connection) => {
    const seen = []
    for (const sql of texts) {
      const isOpen = ([result]) => ([result].flat().at(-1).serverStatus & 1) === 1
      seen.push(await connection.query(sql).then(isOpen, ({ code }) => code))
    }
    return seen
  }),
  declare,
  gives,
  left,
  options: SEVERAL,
})
const declared = (code, sql, gives) => ({
  run: (pool) => pool.query(sql).catch((error) => [error.code, error.errno, error.sqlState]),
  declare: (mock) => mock.expectExec('...').willReturnError(dbError.other({ code, message: 'No' })),
  gives,
})
const queryFormat = (sql, values) => sql.replace(/\{(\w+)\}/g, (_, name) => mysql.escape(values[name]))

const QUERY = {
  'a list for IN': takes('query', IN, [[1, 9]], [{ id: 1 }], 'IN (?)', [[1, 9]]),
  'an empty list for IN': refused('query', IN, [[]], PARSE),
  'a list for =': refused('query', 'SELECT id FROM t WHERE id = ?', [[1, 2]], PARSE),
  'IN with no parentheses': refused('query', 'SELECT id FROM t WHERE id IN ?', [[1, 2]], PARSE),
  'a nested list for that': takes('query', 'SELECT id FROM t WHERE id IN ?', [[[1]]], [{ id: 1 }], 'IN ?', [
    [[1]],
  ]),
  'a list in a row': refused('query', ROW, [3, ['a', 'b']], COUNT),
  'an empty list in a row': refused('query', ROW, [3, []], PARSE),
  'a list for a row': takes('query', 'INSERT INTO t (id, j) VALUES (?)', [[3, 'c']], 1, 'INSERT', [[3, 'c']]),
  rows: takes(
    'query',
    ROWS,
    [
      [
        [3, 'c'],
        [4, 'd'],
      ],
    ],
    2,
    'VALUES ?',
    [
      [
        [3, 'c'],
        [4, 'd'],
      ],
    ],
  ),
  'a short row': refused('query', ROWS, [[[3, 'c'], [4]]], COUNT),
  'no rows': refused('query', ROWS, [[]], PARSE),
  'a row for rows': refused('query', ROWS, [[3, 'c']], PARSE),
  'an object for SET': takes('query', 'INSERT INTO t SET ?', { id: 3 }, 1, 'SET ?', [{ id: 3 }]),
  'an object after an assignment': takes('query', 'INSERT INTO t SET id = 3, ?', [{ j: 'c' }], 1, 'SET', [
    { j: 'c' },
  ]),
  'an object for an upsert': takes(
    'query',
    'INSERT INTO t (id) VALUES (1) ON DUPLICATE KEY UPDATE ?',
    [{ j: 'c' }],
    2,
    'INSERT',
    [{ j: 'c' }],
  ),
  'a list within it': refused('query', 'UPDATE t SET ?', [{ j: ['a', 'b'] }], PARSE),
  'an empty object for SET': refused('query', 'UPDATE t SET ?', [{}], 'TypeError'),
  'a string for SET': refused('query', 'UPDATE t SET ?', ['a'], PARSE),
  'a limit': takes('query', 'SELECT id FROM t LIMIT ?, ?', [0, 1n], [{ id: 1 }], 'LIMIT', [0, 1]),
  'a string for a limit': refused('query', 'SELECT id FROM t LIMIT ?', ['10'], PARSE),
  'a string for an offset': refused('query', 'SELECT id FROM t LIMIT 1 OFFSET ?', ['1'], PARSE),
  'a negative limit': refused('query', 'SELECT id FROM t LIMIT 0, ?', [-1], PARSE),
  NaN: refused('query', IN, [Number.NaN], 'ER_BAD_FIELD_ERROR'),
  'a value for a table': refused('query', 'SELECT id FROM ?', ['t'], PARSE),
  'a value for a direction': refused('query', 'SELECT id FROM t ORDER BY id ?', ['desc'], PARSE),
  'a value after FROM in a function': takes(
    'query',
    "SELECT TRIM('a' FROM ?) AS j",
    ['ab'],
    [{ j: 'b' }],
    'TRIM',
    ['ab'],
  ),
  'names, as they are filled in': takes(
    'query',
    'SELECT ?? FROM ?? WHERE id = ?',
    [['id'], 't', 1],
    [{ id: 1 }],
    'SELECT id FROM t',
    [1],
  ),
  'names, as they are written': takes(
    'query',
    'SELECT id FROM ?? WHERE id = ?',
    ['t', 1],
    [{ id: 1 }],
    'FROM ??',
    ['t', 1],
  ),
  'no names': refused('query', 'SELECT ?? FROM t', [[]], PARSE),
  'undefined for null': takes('query', ROW, [3, undefined], 1, 'INSERT', [3, null]),
  'a ? within quotes': takes('query', "SELECT '?' AS j, ? AS id", [1], [{ j: '?', id: 1 }], 'SELECT', [1]),
  'a value too many': takes('query', IN, [1, 2], [{ id: 1 }], 'IN', [1, 2]),
  'a value too few': refused('query', ROW, [3], PARSE),
  "PostgreSQL's placeholder": refused('query', 'SELECT id FROM t WHERE id = $1', [1], 'ER_BAD_FIELD_ERROR'),
  'a name that is not allowed': refused('query', 'SELECT :a', { a: 1 }, PARSE),
  'a name that is': takes('query', 'SELECT :a AS a, :a AS b', { a: 1 }, [{ a: 1, b: 1 }], ':a', [1], NAMED),
  'a name for a name': takes(
    'query',
    'SELECT id FROM ::t WHERE id = :id',
    { t: 't', id: 1 },
    [{ id: 1 }],
    'FROM t',
    [1],
    NAMED,
  ),
  'an object for SET where names are allowed': refused(
    'query',
    'INSERT INTO t SET ?',
    { id: 3 },
    PARSE,
    NAMED,
  ),
  queryFormat: takes(
    'query',
    'SELECT id FROM t WHERE id = {id}',
    { id: 1 },
    [{ id: 1 }],
    'id = 1',
    [{ id: 1 }],
    { queryFormat },
  ),
  'a ? that queryFormat leaves': refused('query', IN, [1], PARSE, { queryFormat }),
  'two statements': refused('query', 'DO 1; DO 2', [], PARSE),
  'no statement': refused('query', ' ', [], 'ER_EMPTY_QUERY'),
}

const EXECUTE = {
  'VALUES ?': refused('execute', ROWS, [[[3, 'c']]], PARSE),
  'SET ?': refused('execute', 'UPDATE t SET ?', [{ j: 'c' }], PARSE),
  'IS ?': refused('execute', 'SELECT id FROM t WHERE j IS ?', [null], PARSE),
  'a list of columns': takes(
    'query',
    'SELECT ?? FROM t WHERE id = 1',
    [['id', 'j']],
    [{ id: 1, j: 'a' }],
    'SELECT id, j',
    [],
  ),
  '??': refused('execute', 'SELECT id FROM ??', ['t'], PARSE),
  'a list for a row': refused('execute', 'INSERT INTO t (id, j) VALUES (?)', [[3, 'c']], COUNT),
  'VALUES() in an upsert': takes(
    'execute',
    'INSERT INTO t (id, j) (SELECT 1, ?) ON DUPLICATE KEY UPDATE j = VALUES(j)',
    ['c'],
    2,
    'INSERT',
    ['c'],
  ),
  'a list as JSON': takes('execute', ROW, [3, ['a']], 1, 'INSERT', [3, ['a']]),
  'a bigint within JSON': refused('execute', ROW, [3, { n: 1n }], 'TypeError'),
  'a Set': refused('execute', IN, [new Set([1])], 'TypeError'),
  'a function': refused('execute', IN, [() => 1], 'TypeError'),
  'a value that is no list': refused('execute', IN, 1, 'TypeError'),
  'a string for a limit': takes('execute', 'SELECT id FROM t LIMIT ?', ['1'], [{ id: 1 }], 'LIMIT', ['1']),
  'a value too few': refused('execute', ROW, [3], 'ER_WRONG_ARGUMENTS'),
  'a value too many': refused('execute', "SELECT id FROM t WHERE j LIKE '%?%'", ['a'], 'RangeError'),
  'too many placeholders': refused(
    'execute',
    IN.replace('?', Array(65536).fill('?')),
    Array(65536).fill(1),
    'ER_PS_MANY_PARAM',
  ),
  'a name': takes(
    'execute',
    'SELECT id FROM t WHERE id = :id',
    { id: 1 },
    [{ id: 1 }],
    'id = :id',
    [1],
    NAMED,
  ),
  'a missing name': refused('execute', 'SELECT :a, :b', { a: 1 }, 'TypeError', NAMED),
  'two statements, though they are allowed': refused('execute', 'DO 1; DO 2', [], PARSE, SEVERAL),
}

const POOL = {
  'events and counters': {
    options: ONE,
    async run(pool, core) {
      const events = []
      for (const name of ['connection', 'acquire', 'enqueue', 'release'])
        core.on(name, () => events.push(name))
      const counts = () =>
        [core._allConnections, core._freeConnections, core._connectionQueue].map(({ length }) => length)
      const first = await pool.getConnection()
      const second = pool.getConnection()
      const whileFull = counts()
      first.release()
      ;(await second).release()
      return [events, whileFull, counts()]
    },
    gives: [
      ['connection', 'acquire', 'enqueue', 'release'],
      [1, 0, 1],
      [1, 1, 0],
    ],
  },
  'what can be read': {
    options: { timezone: 'Z' },
    run: lent(async ({ connection }, { pool }) => [
      pool instanceof mysql.Pool,
      connection instanceof mysql.Connection,
      pool.config.connectionLimit,
      connection.config.charsetNumber,
      connection.state,
      typeof connection.threadId,
      connection.escape(new Date(0)),
    ]),
    gives: [true, true, 10, 224, 'authenticated', 'number', "'1970-01-01 00:00:00.000'"],
  },
  'a statement for each new connection': {
    run: (pool, core) =>
      core.on('connection', (each) => each.query('SET @a = 1')) && pool.query('SELECT @a AS a').then(plain),
    declare: (mock) => [mock.expectExec('SET @a'), mock.expectQuery('@a').willReturnRows([{ a: 1 }])],
    gives: [{ a: 1 }],
  },
  'callers in turn': {
    options: ONE,
    run: (pool) => Promise.all([1, 2, 3].map((n) => pool.query('SELECT ? AS n', [n]).then(plain))),
    declare: (mock) =>
      [1, 2, 3].map((n) => mock.expectQuery('AS n').withArgs(n).willReturnRows([{ n }]).willDelayFor(40)),
    gives: [[{ n: 1 }], [{ n: 2 }], [{ n: 3 }]],
  },
  'no waiting': {
    options: { ...ONE, waitForConnections: false },
    run: lent((_, pool) => pool.query(DELETE)),
    gives: 'POOL_CONNLIMIT',
  },
  'a full queue, and the end for those in it': {
    options: { ...ONE, queueLimit: 1 },
    run: lent((_, pool) => Promise.all([pool.query(DELETE), pool.query(DELETE), pool.end()].map(reason))),
    gives: ['Pool is closed.', 'POOL_ENQUEUELIMIT', 'done'],
  },
  'a destroyed connection makes room': {
    options: ONE,
    run: lent(
      async (connection, pool) =>
        (await Promise.all([pool.query(DELETE).then(plain), connection.destroy()]))[0],
    ),
    declare: deletes,
    gives: 1,
  },
  'a transaction on a pool of one': {
    options: ONE,
    run: (pool) => Promise.all(['BEGIN', DELETE, 'COMMIT'].map((sql) => reason(pool.query(sql)))),
    declare: (mock) => mock.expectTransaction(() => deletes(mock)),
    gives: ['done', 'done', 'done'],
    left: [2],
  },
  'resetOnRelease rolls back': {
    options: { ...ONE, resetOnRelease: true },
    run: (pool) =>
      lent((connection) => connection.beginTransaction())(pool)
        .then(() => pool.query(DELETE))
        .then(([{ serverStatus }]) => serverStatus & 1),
    declare: (mock) => [mock.expectBegin(), deletes(mock).outsideTransaction()],
    gives: 0,
  },
  'a write that is not awaited, then the end': {
    run: (pool) => Promise.all([pool.query(DELETE), pool.end()].map(reason)),
    gives: ['Pool is closed.', 'done'],
    left: [1, 2],
  },
  'the same with an idle connection': {
    run: (pool) =>
      lent(async () => {})(pool).then(() => Promise.all([pool.query(DELETE), pool.end()].map(reason))),
    gives: ["Can't add new command when connection is in closed state", 'done'],
    left: [1, 2],
  },
  'the end while a connection is out': {
    run: lent((connection, pool) =>
      Promise.all([connection.query(DELETE), pool.end(), connection.query(DELETE)].map(reason)),
    ),
    declare: deletes,
    gives: ['done', 'done', "Can't add new command when connection is in closed state"],
    left: [2],
  },
}

const CONNECTION = {
  'commands that are queued together keep their order': {
    async run(pool) {
      const connection = await pool.getConnection()
      const all = [connection.beginTransaction(), connection.execute(DELETE), connection.commit()]
      connection.release()
      return Promise.all(all.map(reason))
    },
    declare: (mock) => mock.expectTransaction(() => deletes(mock)),
    gives: ['done', 'done', 'done'],
    left: [2],
  },
  'end() lets what is queued finish': {
    options: { gracefulEnd: true },
    run: lent((connection) =>
      Promise.all([connection.execute(DELETE), connection.end(), connection.query(DELETE)].map(reason)),
    ),
    declare: deletes,
    gives: ['done', 'done', "Can't add new command when connection is in closed state"],
    left: [2],
  },
  'destroy() drops what is queued': {
    run: lent(async (connection) => {
      const [, queued] = [reason(connection.query('DO 2')), reason(connection.query(DELETE))]
      connection.destroy()
      return (await Promise.race([queued, sleep(50)])) === 'done'
    }),
    declare: (mock) => mock.expectExec('DO 2'),
    gives: false,
    left: [1, 2],
  },
  'a timeout, after which the connection goes on': {
    run: lent(async (connection) => [
      await reason(connection.query({ sql: 'DO SLEEP(0.1)', timeout: 10 })),
      await reason(connection.execute({ sql: DELETE, timeout: 5000 })),
    ]),
    declare: (mock) => [mock.expectExec('SLEEP').willDelayFor(100), deletes(mock).willDelayFor(1)],
    gives: ['PROTOCOL_SEQUENCE_TIMEOUT', 'done'],
  },
  'a write for each row of a short stream': {
    run: lent(async (connection) => {
      const counts = []
      for await (const _ of connection.connection.query('SELECT id FROM t').stream())
        counts.push(await reason(connection.query(DELETE)))
      return counts
    }),
    declare: (mock) => [
      mock.expectQuery('FROM t').willReturnRows([{ id: 1 }, { id: 2 }]),
      deletes(mock).times(2),
    ],
    gives: ['done', 'done'],
  },
  'a call behind a stream that is being read': {
    run: lent((connection) =>
      Promise.all([
        connection.connection.query(MANY).stream().toArray(),
        connection.query(DELETE).then(plain),
      ]),
    ),
    declare: (mock) => [mock.expectQuery('seq').willReturnRows(numbered(40)), deletes(mock)],
    gives: [numbered(40), 1],
  },
  'several results': {
    options: SEVERAL,
    run: async (pool) => (await pool.query('BEGIN; SELECT 2 AS a; COMMIT'))[0].map((part) => plain([part])),
    declare: (mock) => mock.expectTransaction(() => mock.expectQuery('SELECT 2').willReturnRows([{ a: 2 }])),
    gives: [0, [{ a: 2 }], 0],
  },
  'several results as events': {
    options: SEVERAL,
    run: (_, core) =>
      new Promise((resolve) => {
        const seen = []
        core
          .query(`${DELETE}; SELECT id FROM t`)
          .on('fields', (fields) => seen.push(fields?.length))
          .on('result', (row, index) => seen.push([row.id ?? row.affectedRows, index]))
          .on('end', () => resolve(seen))
      }),
    declare: (mock) => deletes(mock).willReturnRows([{ id: 2 }]),
    gives: [undefined, [1, undefined], 1, [2, 1]],
  },
  'an error by its name': declared('ER_DATA_TOO_LONG', "UPDATE t SET j = REPEAT('a', 30)", [
    'ER_DATA_TOO_LONG',
    1406,
    '22001',
  ]),
  'an error by its number': declared(1264, 'UPDATE t SET id = 1e20', [
    'ER_WARN_DATA_OUT_OF_RANGE',
    1264,
    '22003',
  ]),
  'a rarer error': declared(1364, "INSERT INTO t (j) VALUES ('c')", [
    'ER_NO_DEFAULT_FOR_FIELD',
    1364,
    'HY000',
  ]),
}

const READ_ONLY = 'ER_CANT_EXECUTE_IN_READ_ONLY_TRANSACTION'
const loosely =
  (...patterns) =>
  (mock) => {
    mock.expectBegin()
    for (const pattern of patterns) mock.expectExec(pattern)
    mock.expectRollback()
  }
const CREATE = 'CREATE TABLE extra (a int)'

const SERVER = {
  'a write in a read-only transaction': steps(
    ['START TRANSACTION READ ONLY', DELETE, 'ROLLBACK'],
    [true, READ_ONLY, false],
    loosely('DELETE'),
  ),
  'DDL in one, which commits it first': steps(
    ['START TRANSACTION READ ONLY', CREATE, 'ROLLBACK'],
    [true, false, false],
    loosely('CREATE'),
  ),
  'a savepoint in a distributed transaction': {
    run: lent(async (connection) => {
      for (const sql of ["XA START 'a'", 'SAVEPOINT s']) await connection.query(sql)
      const outcome = await connection.query('ROLLBACK TO SAVEPOINT s').then(
        () => 'done',
        ({ code }) => code,
      )
      for (const sql of ["XA END 'a'", "XA ROLLBACK 'a'"]) await connection.query(sql)
      return outcome
    }),
    declare: (mock) => [
      mock.expectExec('XA').anyTimes(),
      mock.expectSavepoint(),
      mock.expectRollbackToSavepoint(),
    ],
    gives: 'done',
  },
  'DDL in a read-only session': steps(
    ['SET SESSION TRANSACTION READ ONLY', CREATE],
    [false, READ_ONLY],
    (mock) => [mock.expectExec('SET'), mock.expectExec('CREATE')],
  ),
  'modes with autocommit off': steps(
    ['SET autocommit = 0', 'SET TRANSACTION ISOLATION LEVEL SERIALIZABLE'],
    [false, false],
    (mock) => mock.expectExec('autocommit'),
  ),
  'UNLOCK TABLES commits with autocommit off': steps(
    ['SET autocommit = 0; LOCK TABLES t WRITE; DELETE FROM t', 'UNLOCK TABLES'],
    [true, false],
    (mock) => [deletes(mock), mock.expectExec('UNLOCK')],
    [],
  ),
  'a lock in one': steps(
    ['START TRANSACTION READ ONLY', 'SELECT id FROM t FOR UPDATE', 'ROLLBACK'],
    [true, READ_ONLY, false],
    (mock) =>
      mock.expectTransaction(() => mock.expectQuery('FOR UPDATE').willReturnRows([]), { end: 'rollback' }),
  ),
  'a read-only session': steps(['SET SESSION TRANSACTION READ ONLY', DELETE], [false, READ_ONLY], (mock) => [
    mock.expectExec('SET'),
    deletes(mock),
  ]),
  'a session that turns read-only within a transaction': steps(
    ['START TRANSACTION', 'SET SESSION TRANSACTION READ ONLY', DELETE, 'ROLLBACK', DELETE],
    [true, true, true, false, READ_ONLY],
    (mock) => [loosely('SET', 'DELETE')(mock), deletes(mock)],
  ),
  'a read-only transaction of one statement': steps(
    ['SET TRANSACTION READ ONLY', DELETE],
    [false, READ_ONLY],
    deletes,
  ),
  'modes within a transaction': steps(
    ['BEGIN', 'SET TRANSACTION ISOLATION LEVEL SERIALIZABLE', 'ROLLBACK'],
    [true, 'ER_CANT_CHANGE_TX_CHARACTERISTICS', false],
    loosely(),
  ),
  'a savepoint outside any': steps(
    ['SAVEPOINT a', 'ROLLBACK TO a'],
    [false, 'ER_SP_DOES_NOT_EXIST'],
    (mock) => [mock.expectSavepoint(), mock.expectRollbackToSavepoint()],
  ),
  'DDL commits': steps(
    ['BEGIN', DELETE, CREATE, 'ROLLBACK'],
    [true, true, false, false],
    loosely('DELETE', 'CREATE'),
    [2],
  ),
  'TRUNCATE commits': steps(
    ['BEGIN', 'TRUNCATE t', 'ROLLBACK'],
    [true, false, false],
    loosely('TRUNCATE'),
    [],
  ),
  'a temporary table does not': steps(
    ['BEGIN', DELETE, 'CREATE TEMPORARY TABLE extra (a int)', 'ROLLBACK'],
    [true, true, true, false],
    loosely('DELETE', 'CREATE'),
    [1, 2],
  ),
  'with autocommit off, a write opens one': steps(
    ['SET autocommit = 0', DELETE, 'ROLLBACK'],
    [false, true, false],
    (mock) => [mock.expectExec('SET'), deletes(mock), mock.expectRollback()],
    [1, 2],
  ),
  'autocommit on commits it': steps(
    ['SET autocommit = 0', DELETE, 'SET autocommit = 1'],
    [false, true, false],
    (mock) => [mock.expectExec('SET'), deletes(mock), mock.expectExec('SET')],
    [2],
  ),
  'a begin within a text': steps([`BEGIN; ${DELETE}`, 'ROLLBACK'], [true, false], loosely('DELETE'), [1, 2]),
  'a text stops at its first error': steps(
    [`START TRANSACTION READ ONLY; ${DELETE}; COMMIT`, 'DO 2', 'ROLLBACK'],
    [READ_ONLY, true, false],
    loosely('DELETE', 'DO'),
  ),
}

export const MYSQL_CASES = {
  'query()': QUERY,
  'execute()': EXECUTE,
  'a pool': POOL,
  'a connection': CONNECTION,
  'the server': SERVER,
}

/** Mistakes that MariaDB lets pass, with a wrong result. */
export const SILENT = {
  'a list for IN in execute()': {
    run: (pool) => pool.execute(IN, [[1, 2]]).then(plain),
    gives: [],
    says: /IN \(\?\) would miss its rows/,
  },
  'a value for a ? within quotes': {
    run: (pool) => pool.query("SELECT id FROM t WHERE j LIKE '%?%'", ['a']).then(plain),
    gives: [],
    says: /'%\?%' is within quotes/,
  },
  'an object for a value': {
    run: (pool) => pool.query('SELECT ? AS j', [{ a: 1 }]).then(plain),
    gives: [{ j: '[object Object]' }],
    says: /JSON\.stringify/,
  },
  'a transaction through the pool': {
    async run(pool) {
      await pool.query('BEGIN')
      await Promise.all([pool.query('DO 2'), pool.query(DELETE)])
      await pool.query('ROLLBACK')
      return pool.query('SELECT id FROM t LOCK IN SHARE MODE').then(plain)
    },
    gives: [{ id: 2 }],
    says: /pool/,
  },
}

export const HANGS = {
  'jobs that each hold a connection and ask for another': {
    options: { connectionLimit: 2 },
    run: (pool) => Promise.all([1, 2].map(() => lent(() => sleep(20).then(() => pool.query('DO 2')))(pool))),
    says: /mysql-cases\.ts:\d+/,
  },
  'a call for each row of a long stream, on its connection': {
    run: lent(async (connection) => {
      for await (const _ of connection.connection.query(MANY).stream()) await connection.query('DO 2')
    }),
    declare: (mock) => [
      mock.expectQuery('seq').willReturnRows(numbered(40)),
      mock.expectExec('DO').anyTimes(),
    ],
    says: /stream/,
  },
}
