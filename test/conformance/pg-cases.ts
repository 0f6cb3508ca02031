import pg from 'pg'
import Cursor from 'pg-cursor'
import QueryStream from 'pg-query-stream'
import { column, dbError, json, rows } from 'ts-sqlmock'

// A case is [what the code does with a pool, what comes of it, what the mock is told, the pool's options].
// The real database has a table `t (a int)` with the rows 1, 2 and 3.

export const HANGS = 'hangs'
const ALL = 'SELECT a FROM t ORDER BY a'
const WRITE = 'UPDATE t SET a = a'
const SLOW = 'SELECT pg_sleep(0.3)'
const A = [{ a: 1 }, { a: 2 }, { a: 3 }]

const nothing = () => {}
const all = (mock) => mock.expectQuery(ALL).willReturnRows(A)
const write = (mock) => mock.expectExec(WRITE).willReturnResult({ rowsAffected: 3 })
const slow = (mock) => mock.expectQuery('pg_sleep').willReturnRows([]).willDelayFor(300)
const begin = (mock) => mock.expectBegin()

/** A server's error as its code and message, and pg's as its message. */
export const told = (error) => [error.code, error.message].filter(Boolean).join(' ')
const tried = (promise) => promise.then(({ command }) => command, told)
const withClient = (use) => async (pool) => {
  const client = await pool.connect()
  return use(client, pool).finally(() => client.release())
}
const counts = (pool) => [pool.totalCount, pool.idleCount, pool.waitingCount]
const numbers = (length) => Array.from({ length }, (_, index) => index + 1)

const refused = (sql, values, error) => [(pool) => tried(pool.query(sql, values)), error]
const syntax = (sql) => refused(sql, ['a'], '42601 syntax error at or near "$1"')
const supplies = (given, needed, name = '') =>
  `08P01 bind message supplies ${given} parameters, but prepared statement "${name}" requires ${needed}`
const echoes = (value, sent, text) => [
  async (pool) => (await pool.query('SELECT $1::text AS v', [value])).rows,
  [{ v: text }],
  (mock) =>
    mock
      .expectQuery('SELECT')
      .withArgs(sent)
      .willReturnRows([{ v: text }]),
]
const accepted = (sql, values) => [
  (pool) => pool.query(sql, values).then(() => 'done'),
  'done',
  (mock) => (sql.startsWith('SELECT') ? mock.expectQuery(/./).willReturnRows([]) : mock.expectExec(/./)),
]
const itself = { toPostgres: () => itself, toString: () => 'it' }

export const ARGUMENTS = {
  'a placeholder within a string': refused(
    "SELECT a FROM t WHERE a::text LIKE '%$1%'",
    ['a'],
    supplies(1, 0),
  ),
  'too few': refused('SELECT $1::int, $2::int', [1], supplies(1, 2)),
  'too many': refused('SELECT $1::int', [1, 2], supplies(2, 1)),
  none: refused('SELECT $2::int, $1::int', [], '42P02 there is no parameter $2'),
  'none for a named statement': refused({ name: 'n', text: 'SELECT $1::int' }, [], supplies(0, 1, 'n')),
  'a gap': refused('SELECT $1::int, $3::int', [1, 2], '42P18 could not determine data type of parameter $2'),
  $0: refused('SELECT $0', [1], '42P02 there is no parameter $0'),
  'in SET': syntax('SET application_name = $1'),
  'in NOTIFY': syntax('NOTIFY news, $1'),
  'for a schema': syntax('CREATE SCHEMA $1'),
  'for a table': syntax('SELECT * FROM $1'),
  'for a list': syntax('SELECT a FROM t WHERE a IN $1'),
  'for an interval': syntax('SELECT now() - interval $1'),
  'for a direction': syntax('SELECT a FROM t ORDER BY a $1'),
  'for a column': syntax('SELECT t.$1 FROM t'),
  'for an alias': syntax('SELECT a AS $1 FROM t'),
  'for a typed literal': syntax('SELECT date $1'),
  'in DDL': refused('ALTER TABLE t ALTER a SET DEFAULT $1', [1], supplies(1, 0)),
  'in a DO block': refused('DO $$ BEGIN PERFORM $1; END $$', [1], supplies(1, 0)),
  'more than the protocol counts': refused(
    `SELECT a FROM t WHERE a IN ($${numbers(65_538).join(',$')})`,
    numbers(65_538),
    '08P01 bind message has 2 parameter formats but 0 parameters',
  ),
  'for several statements': refused(
    'SELECT $1::int; SELECT 2',
    [1],
    '42601 cannot insert multiple commands into a prepared statement',
  ),
  'several statements in the extended mode': refused(
    { text: 'SELECT 2; SELECT 3', queryMode: 'extended' },
    [],
    '42601 cannot insert multiple commands into a prepared statement',
  ),
  'a zero byte': refused('SELECT $1::text', ['a\0'], '22021 invalid byte sequence for encoding "UTF8": 0x00'),
  'a bigint in JSON': refused('SELECT $1::json', [{ n: 1n }], 'Do not know how to serialize a BigInt'),
  'a toPostgres with no end': refused(
    'SELECT $1::text',
    [itself],
    'circular reference detected while preparing "it" for query',
  ),
  'not an array': refused('SELECT $1::text', 'a', 'Query values must be an array'),
  undefined: echoes(undefined, null, null),
  'undefined in an array': echoes([1, undefined], [1, null], '{"1",NULL}'),
  toPostgres: echoes({ toPostgres: () => '5.00' }, '5.00', '5.00'),
  'after FROM or IN, where a value may stand': accepted(
    "SELECT position('a' IN $1), extract(year FROM $2::date), a IS DISTINCT FROM $3 FROM t",
    ['a', '2024-01-01', 1],
  ),
  'in CREATE TABLE AS': accepted('CREATE TEMP TABLE u AS SELECT $1::int', [1]),
  "a function's own": accepted('CREATE FUNCTION pg_temp.f(int) RETURNS int RETURN $1', []),
}

/** Statements on one client, and the command or the error of the last. The mock takes any, and fails none. */
const ends = (...steps) => [
  withClient(async (client) => {
    for (const sql of steps.slice(0, -2)) await tried(client.query(sql))
    const last = await tried(client.query(steps.at(-2)))
    await client.query('ROLLBACK')
    return last
  }),
  steps.at(-1),
  (mock) => {
    mock.matchExpectationsInOrder(false)
    mock.expectQuery(/./).willReturnRows([]).anyTimes()
    mock.expectExec(/./).anyTimes()
  },
  { mock: { monitorTransactions: false } },
]
const readOnly = (sql, command) =>
  ends('BEGIN READ ONLY', sql, `25006 cannot execute ${command} in a read-only transaction`)
const needsBlock = (sql, command) => ends(sql, `25P01 ${command} can only be used in transaction blocks`)
const shunsBlock = (sql, command = sql) =>
  ends('BEGIN', sql, `25001 ${command} cannot run inside a transaction block`)
const ABORTED = '25P02 current transaction is aborted, commands ignored until end of transaction block'

export const RULES = {
  'SAVEPOINT outside': needsBlock('SAVEPOINT a', 'SAVEPOINT'),
  'RELEASE outside': needsBlock('RELEASE a', 'RELEASE SAVEPOINT'),
  'ROLLBACK TO outside': needsBlock('ROLLBACK TO a', 'ROLLBACK TO SAVEPOINT'),
  'LOCK outside': needsBlock('LOCK t', 'LOCK TABLE'),
  'DECLARE outside': needsBlock(`DECLARE c CURSOR FOR ${ALL}`, 'DECLARE CURSOR'),
  'COMMIT AND CHAIN outside': needsBlock('COMMIT AND CHAIN', 'COMMIT AND CHAIN'),
  'DECLARE WITH HOLD outside': ends(`DECLARE c CURSOR WITH HOLD FOR ${ALL}`, 'DECLARE'),
  'COMMIT outside': ends('COMMIT', 'COMMIT'),
  'a second BEGIN': ends('BEGIN', 'START TRANSACTION', 'START'),
  'an unknown savepoint': ends('BEGIN', 'RELEASE a', '3B001 savepoint "a" does not exist'),
  'CREATE INDEX CONCURRENTLY': shunsBlock(
    'CREATE UNIQUE INDEX CONCURRENTLY ON t (a)',
    'CREATE INDEX CONCURRENTLY',
  ),
  'DROP INDEX CONCURRENTLY': shunsBlock('DROP INDEX CONCURRENTLY IF EXISTS i', 'DROP INDEX CONCURRENTLY'),
  'REINDEX CONCURRENTLY': shunsBlock('REINDEX TABLE CONCURRENTLY t', 'REINDEX CONCURRENTLY'),
  'REINDEX SCHEMA': shunsBlock('REINDEX SCHEMA public', 'REINDEX SCHEMA'),
  VACUUM: shunsBlock('VACUUM'),
  'DROP DATABASE': shunsBlock('DROP DATABASE IF EXISTS sqlmock_none', 'DROP DATABASE'),
  'DROP TABLESPACE': shunsBlock('DROP TABLESPACE IF EXISTS sqlmock_none', 'DROP TABLESPACE'),
  'DISCARD ALL': shunsBlock('DISCARD ALL'),
  'VACUUM among several': ends('SELECT 2; VACUUM', '25001 VACUUM cannot run inside a transaction block'),
  'ANALYZE inside': ends('BEGIN', 'ANALYZE t', 'ANALYZE'),
  'a late isolation level': ends(
    'BEGIN',
    ALL,
    'SET TRANSACTION ISOLATION LEVEL SERIALIZABLE',
    '25001 SET TRANSACTION ISOLATION LEVEL must be called before any query',
  ),
  'an isolation level after LISTEN': ends(
    'BEGIN',
    'LISTEN a',
    'SET TRANSACTION ISOLATION LEVEL SERIALIZABLE',
    'SET',
  ),
  'read-only: by set_config': ends(
    'BEGIN',
    "SELECT set_config('transaction_read_only', 'on', true)",
    WRITE,
    '25006 cannot execute UPDATE in a read-only transaction',
  ),
  'read-only: by a local set_config that is over': ends(
    "SELECT set_config('default_transaction_read_only', 'on', true)",
    WRITE,
    'UPDATE',
  ),
  'a late READ WRITE': ends(
    'BEGIN READ ONLY',
    ALL,
    'SET TRANSACTION READ WRITE',
    '25001 transaction read-write mode must be set before any query',
  ),
  'read-only: INSERT': readOnly('INSERT INTO t VALUES (4)', 'INSERT'),
  'read-only: a write within WITH': readOnly(
    'WITH d AS (DELETE FROM t RETURNING a) SELECT a FROM d',
    'SELECT',
  ),
  'read-only: TRUNCATE': readOnly('TRUNCATE t', 'TRUNCATE TABLE'),
  'read-only: CREATE TABLE': readOnly('CREATE TEMP TABLE u (a int)', 'CREATE TABLE'),
  'read-only: CREATE TABLE AS': readOnly('CREATE TABLE u AS SELECT 2', 'CREATE TABLE AS'),
  'read-only: DROP': readOnly('DROP TABLE t', 'DROP TABLE'),
  'read-only: FOR UPDATE': readOnly(`${ALL} FOR UPDATE`, 'SELECT FOR UPDATE'),
  'read-only: nextval': readOnly("SELECT nextval('s')", 'nextval()'),
  'read-only: a read': ends('BEGIN READ ONLY', ALL, 'SELECT'),
  'read-only: a lock on no table': ends('BEGIN READ ONLY', 'SELECT 1 FOR UPDATE', 'SELECT'),
  'read-only: a temporary table': ends(
    'CREATE TEMP TABLE u (a int)',
    'BEGIN READ ONLY',
    'DELETE FROM u',
    'DELETE',
  ),
  'read-only: the session': ends(
    'SET default_transaction_read_only = on',
    WRITE,
    '25006 cannot execute UPDATE in a read-only transaction',
  ),
  'read-only: by SET transaction_read_only': ends(
    'BEGIN',
    'SET LOCAL transaction_read_only = on',
    WRITE,
    '25006 cannot execute UPDATE in a read-only transaction',
  ),
  'read-only: a setting that was rolled back': ends(
    'BEGIN',
    'SET default_transaction_read_only = on',
    'ROLLBACK',
    WRITE,
    'UPDATE',
  ),
  'read-only: a default that is set within': ends(
    'BEGIN',
    'SET default_transaction_read_only = on',
    WRITE,
    'UPDATE',
  ),
  'read-only: after RESET ALL': ends('SET default_transaction_read_only = on', 'RESET ALL', WRITE, 'UPDATE'),
  'read-only: after DISCARD ALL': ends(
    'SET default_transaction_read_only = on',
    'DISCARD ALL',
    WRITE,
    'UPDATE',
  ),
  'read-only: after its savepoint': ends(
    'BEGIN',
    'SAVEPOINT a',
    'SET TRANSACTION READ ONLY',
    'ROLLBACK TO a',
    WRITE,
    'UPDATE',
  ),
  'a broken rule aborts': ends('BEGIN', 'VACUUM', ALL, ABORTED),
  'a missing value aborts': ends('BEGIN', 'SELECT $1::int', 'COMMIT', 'ROLLBACK'),
  'a savepoint mends that': ends('BEGIN', 'SAVEPOINT a', 'VACUUM', 'ROLLBACK TO a', ALL, 'SELECT'),
  'a text that begins': ends("BEGIN; SET LOCAL work_mem = '1MB'", 'SAVEPOINT a', 'SAVEPOINT'),
  'a text that begins and fails': ends('BEGIN; VACUUM', ALL, ABORTED),
  'a text that commits': ends(
    `BEGIN; ${WRITE}; COMMIT`,
    'SAVEPOINT a',
    '25P01 SAVEPOINT can only be used in transaction blocks',
  ),
  'a chained commit': ends('BEGIN', 'COMMIT AND CHAIN', 'SAVEPOINT a', 'SAVEPOINT'),
}

const AS_TEXT = { getTypeParser: () => (text) => text }
const VALUES = `SELECT 2 AS i, true AS b, '2024-01-02 03:04:05.06+00'::timestamptz AS at, '2024-01-02'::date AS day,
  '{"a":[1]}'::json AS j, '[1]'::json AS list, '\\x01ff'::bytea AS bytes, 5::int8 AS big, null::int AS no`
const values = (mock) =>
  mock
    .expectQuery('SELECT')
    .willReturnRows(
      rows(['i', 'b', 'at', column('day').ofType('date'), 'j', 'list', 'bytes', 'big', 'no']).addRow(
        ...[2, true, new Date('2024-01-02T03:04:05.060Z'), new Date(2024, 0, 2), { a: [1] }, json([1])],
        ...[Buffer.from([1, 255]), 5n, null],
      ),
    )

export const CLIENTS = {
  'results for several statements': [
    withClient(async (client) =>
      (await client.query(`begin; ${ALL}; commit`)).map((r) => [r.command, r.rows]),
    ),
    [
      ['BEGIN', []],
      ['SELECT', A],
      ['COMMIT', []],
    ],
    (mock) => mock.expectTransaction(() => all(mock)),
  ],
  'dbError.other': [
    withClient(async (client) => {
      await client.query('BEGIN')
      const error = await client.query('SELECT 1 / 0').catch((thrown) => thrown)
      await tried(client.query('SELECT $1'))
      const status = client.getTransactionStatus()
      return [
        error instanceof pg.DatabaseError,
        error.severity,
        told(error),
        status,
        await tried(client.query('COMMIT')),
      ]
    }),
    [true, 'ERROR', '22012 division by zero', 'E', 'ROLLBACK'],
    (mock) =>
      mock.expectTransaction(() =>
        mock
          .expectQuery('1 / 0')
          .willReturnError(dbError.other({ code: '22012', message: 'division by zero' })),
      ),
  ],
  'what it says of itself': [
    withClient(async (client, pool) => {
      client.setTypeParser(20, Number)
      const classes = [
        pool instanceof pg.Pool,
        pool.constructor.name,
        client instanceof pg.Client,
        client.constructor.name,
      ]
      const state = [
        client._connected,
        client.readyForQuery,
        client.processID > 0,
        client.getTransactionStatus(),
      ]
      return [classes, state, client.getTypeParser(20)('2'), client.escapeLiteral("'"), pool.options.max]
    }),
    [[true, 'BoundPool', true, 'Client'], [true, true, true, 'I'], 2, "''''", 3],
    nothing,
    { max: 3 },
  ],
  "a query's types": [
    async (pool) => Object.values((await pool.query({ text: VALUES, types: AS_TEXT })).rows[0]),
    ['2', 't', '2024-01-02 03:04:05.06+00', '2024-01-02', '{"a":[1]}', '[1]', '\\x01ff', '5', null],
    values,
    { options: '-c TimeZone=UTC' },
  ],
  "a cursor's types": [
    withClient((client) =>
      client.query(new Cursor(ALL, [], { types: { getTypeParser: () => BigInt } })).read(9),
    ),
    [{ a: 1n }, { a: 2n }, { a: 3n }],
    all,
  ],
  query_timeout: [(pool) => tried(pool.query(SLOW)), 'Query read timeout', slow, { query_timeout: 20 }],
  'query_timeout counts the wait, and drops the query': [
    withClient((client) =>
      Promise.all([SLOW, WRITE].map((text) => tried(client.query({ text, query_timeout: 20 })))),
    ),
    ['Query read timeout', 'Query read timeout'],
    slow,
  ],
  statement_timeout: [
    (pool) => tried(pool.query(SLOW)),
    '57014 canceling statement due to statement timeout',
    slow,
    { statement_timeout: 20 },
  ],
  options: [
    (pool) => tried(pool.query(WRITE)),
    '25006 cannot execute UPDATE in a read-only transaction',
    write,
    { options: '-c default_transaction_read_only=on' },
  ],
  'queries that are not awaited, then end()': [
    withClient(async (client) => {
      const outcomes = [tried(client.query(ALL)), tried(client.query(WRITE))]
      await client.end()
      return Promise.all([...outcomes, tried(client.query(ALL))])
    }),
    ['Connection terminated', 'Connection terminated', 'Client was closed and is not queryable'],
    all,
  ],
  'a transaction that is queued whole, then released': [
    async (pool) => {
      const client = await pool.connect()
      const outcomes = ['BEGIN', WRITE, 'COMMIT'].map((sql) => tried(client.query(sql)))
      client.release()
      return Promise.all(outcomes)
    },
    ['BEGIN', 'UPDATE', 'COMMIT'],
    (mock) => mock.expectTransaction(() => write(mock)),
  ],
  'a write while a cursor is open': [
    withClient(async (client) => {
      await client.query(new Cursor(ALL)).read(3)
      await client.query(WRITE)
    }),
    HANGS,
    all,
  ],
  'a write that waits for a cursor': [
    withClient(async (client) => {
      const cursor = client.query(new Cursor(ALL))
      const written = tried(client.query(WRITE))
      return [await cursor.read(1), await cursor.close(), await written]
    }),
    [[{ a: 1 }], undefined, 'UPDATE'],
    (mock) => [all(mock), write(mock)],
  ],
  'a write for each streamed row': [
    withClient(async (client) => {
      for await (const _ of client.query(
        new QueryStream('SELECT generate_series(1, 9) AS a', [], { batchSize: 2 }),
      ))
        await client.query(WRITE)
    }),
    HANGS,
    (mock) => mock.expectQuery('generate_series').willReturnRows(numbers(9).map((a) => ({ a }))),
  ],
  'the same, where the rows fit one batch': [
    withClient(async (client) => {
      let written = 0
      for await (const _ of client.query(new QueryStream(ALL)))
        written += (await client.query(WRITE)).rowCount
      return written
    }),
    9,
    (mock) => [all(mock), write(mock).times(3)],
  ],
}

export const POOLS = {
  'counters and events': [
    async (pool) => {
      const seen = []
      for (const name of ['connect', 'acquire', 'release']) pool.on(name, () => seen.push(name))
      const first = await pool.connect()
      const next = pool.connect()
      seen.push(counts(pool))
      first.release()
      const second = await next
      seen.push(second === first)
      second.release()
      return [...seen, counts(pool)]
    },
    ['connect', 'acquire', [1, 0, 1], 'release', 'acquire', true, 'release', [1, 1, 0]],
    nothing,
    { max: 1 },
  ],
  'a busy pool serves its callers in turn': [
    async (pool) => [await Promise.all(numbers(4).map(() => tried(pool.query(WRITE)))), counts(pool)],
    [Array(4).fill('UPDATE'), [2, 2, 0]],
    (mock) => write(mock).times(4).willDelayFor(5),
    { max: 2 },
  ],
  'a failed query costs its client': [
    async (pool) => [await tried(pool.query('SELECT $1::int')), counts(pool)],
    ['42P02 there is no parameter $1', [0, 0, 0]],
  ],
  'onConnect runs once for a client': [
    async (pool) => [await tried(pool.query(ALL)), await tried(pool.query(ALL))],
    ['SELECT', 'SELECT'],
    (mock) => [write(mock), all(mock).times(2)],
    { onConnect: (client) => client.query(WRITE) },
  ],
  'onConnect can refuse': [
    async (pool) => [await tried(pool.query(ALL)), counts(pool)],
    ['not now', [0, 0, 0]],
    nothing,
    { onConnect: () => Promise.reject(new Error('not now')) },
  ],
  maxUses: [
    async (pool) => [await tried(pool.query(ALL)), counts(pool)],
    ['SELECT', [0, 0, 0]],
    all,
    { maxUses: 1 },
  ],
  connectionTimeoutMillis: [
    withClient((_, pool) => {
      // Set only here, since the first client may be slow to connect.
      pool.options.connectionTimeoutMillis = 10
      return tried(pool.query(ALL))
    }),
    'timeout exceeded when trying to connect',
    nothing,
    { max: 1 },
  ],
  'jobs that each hold a client and ask the pool': [
    (pool) => Promise.all(numbers(2).map(() => withClient(() => pool.query(ALL))(pool))),
    HANGS,
    nothing,
    { max: 2 },
  ],
  'end() while a client is out': [withClient((_, pool) => pool.end()), HANGS],
  'end() waits for a client that comes back': [
    async (pool) => {
      const client = await pool.connect()
      const ended = pool.end()
      const outcome = await tried(client.query(WRITE))
      client.release()
      await ended
      return [outcome, pool.ended, counts(pool), await pool.end().catch(told)]
    },
    ['UPDATE', true, [0, 0, 0], 'Called end on pool more than once'],
    write,
  ],
  'a write that is not awaited, then end()': [
    async (pool) => {
      await pool.query(ALL)
      await Promise.all([pool.query(WRITE), pool.end()])
    },
    HANGS,
    all,
  ],
  'the same, where it gets a new client': [
    (pool) => Promise.all([tried(pool.query(WRITE)), pool.end()]),
    ['UPDATE', undefined],
    write,
  ],
  'a transaction on a pool of one': [
    async (pool) => [
      await tried(pool.query('BEGIN')),
      await tried(pool.query(WRITE)),
      await tried(pool.query('COMMIT')),
    ],
    ['BEGIN', 'UPDATE', 'COMMIT'],
    (mock) => [begin(mock), write(mock), mock.expectCommit()],
    { max: 1 },
  ],
}
