// A rule takes the nodes of one function, and a sample of its input. It gives a bug for every place where it fits:
// the `edits`, and what an author who wrote it so `believes` of the database.
import ts from 'typescript'
import { STATUSES, TABLES } from './schema.js'
import { isBareWrite, keyOf, methodOf, remove, rename, replace, swap } from './syntax.js'

const COLUMNS = [...new Set(TABLES.flatMap(({ columns }) => columns.map(({ column }) => column)))]
const CLAUSE = /^(where|whereNull|having|groupBy|orderBy|limit|take|returning)$/
const BOUNDARY = { '<': '<=', '<=': '<', '>=': '>', lt: 'lte', lte: 'lt', gte: 'gt' }
const OPPOSITE = {
  ...{ '<': '>=', '<=': '>', '>=': '<', '=': '!=', '!=': '=', '===': '!==', is: 'is not', '-': '+' },
  ...{ lt: 'gte', lte: 'gt', gte: 'lt', not: 'equals', whereNull: 'whereNotNull' },
  ...{ desc: 'asc', decrement: 'increment' },
}
const OTHER_CODE = { 23505: '23503', P2002: 'P2003' }

const camelCase = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase())
const misspelt = (word) => word + word.at(-1)
const pairsIn = (list) => list.slice(1).map((second, at) => [list[at], second])
const isText = (node, pattern) => pattern.test(node.getText())

const each = (fits, edit, belief) => (nodes) =>
  nodes.filter(fits).map((node) => ({ edits: [edit(node)].flat(), believes: belief?.(node) }))

const inText = (pattern, text) => (nodes) =>
  [...nodes[0].getText().matchAll(pattern)].map(({ index, 0: found }) => ({
    edits: [{ start: index, end: index + found.length, text }],
  }))

const renamings = (list) => (nodes) =>
  list.map((names) => {
    const forPrisma = Object.entries(names).map((pair) => pair.map(camelCase))
    return { edits: rename(nodes, { ...names, ...Object.fromEntries(forPrisma) }), believes: { names } }
  })

function tokens(table, belief) {
  const wordOf = (node) => (ts.isStringLiteral(node) ? node.text : node.getText())
  return each(
    (node) => Object.hasOwn(table, wordOf(node)),
    (node) => replace(node, node.getText().replace(wordOf(node), table[wordOf(node)])),
    belief,
  )
}

const inputsAs = (nodes, fields) =>
  Object.entries(fields).flatMap(([field, other]) =>
    nodes
      .filter((node) => node.getText() === `input.${field}`)
      .map((node) => replace(node, `input.${other}`)),
  )

const statuses = (other) =>
  tokens(Object.fromEntries(STATUSES.map((status, at) => [status, other(status, at)])))
const dropped = (fits) => each(fits, (node) => replace(node, ';'))
const statementWith = (pattern) => (node) => ts.isExpressionStatement(node) && isText(node, pattern)
const isCondition = (node) => ts.isPropertyAssignment(node) && keyOf(node.parent.parent) === 'where'

export const RULES = {
  names: {
    'a table misspelt': renamings(TABLES.map(({ table }) => ({ [table]: misspelt(table) }))),
    'a column misspelt': renamings(COLUMNS.map((column) => ({ [column]: misspelt(column) }))),
    'two keys confused': renamings([{ customer_id: 'product_id', product_id: 'customer_id' }]),
  },
  operators: {
    'a boundary moved': tokens(BOUNDARY),
    'an operator reversed': tokens(OPPOSITE),
  },
  clauses: {
    'a clause dropped': each(
      (node) => CLAUSE.test(keyOf(node) || methodOf(node)) && !isText(node, /^db\.\w+\.groupBy/),
      remove,
    ),
    'one of several conditions dropped': each(
      (node) => isCondition(node) && node.parent.properties.length > 1,
      remove,
    ),
    'a write dropped': dropped(isBareWrite),
  },
  arguments: {
    'an input undefined': (nodes, input) =>
      Object.keys(input).map((field) => ({ edits: inputsAs(nodes, { [field]: misspelt(field) }) })),
    'two numbers swapped': (nodes, input) =>
      pairsIn(Object.keys(input).filter((field) => typeof input[field] === 'number')).map(([a, b]) => ({
        edits: inputsAs(nodes, { [a]: b, [b]: a }),
      })),
    'a status misspelt': statuses(misspelt),
    'another status': statuses((_, at) => STATUSES[(at + 1) % STATUSES.length]),
  },
  'row types': {
    'a conversion dropped': each(
      (node) => ts.isCallExpression(node) && node.expression.getText() === 'Number',
      (node) => replace(node, node.arguments[0].getText()),
      (node) => ({ isNumber: node.arguments[0].name.text }),
    ),
    'a list taken for its first row': [
      each(ts.isArrayBindingPattern, (node) => replace(node, node.elements[0].getText())),
      inText(/\.first\(\)|(?<=execute)TakeFirst/g, ''),
    ],
  },
  transactions: {
    'no transaction': inText(/db\.\$?transaction(\(\)\.execute)?(?=\(\s*async)/g, '((work) => work(db))'),
    'a rollback for the commit': inText(/(?<=trx\.)commit/g, 'rollback'),
    'a commit for the rollback': inText(/(?<=trx\.)rollback/g, 'commit'),
    'a write not awaited': each(isBareWrite, (node) => replace(node, node.expression.expression.getText())),
  },
  locks: {
    'no row lock': inText(/\.forUpdate\(\)| FOR UPDATE/g, ''),
    'no isolation level': each(
      (node) => keyOf(node) === 'isolationLevel' || methodOf(node) === 'setIsolationLevel',
      remove,
    ),
  },
  connections: {
    'db for trx': inText(/(?<=await )trx\b(?!\.(commit|rollback))/g, 'db'),
    'kept after success': dropped(statementWith(/trx\.commit/)),
    'kept after failure': dropped(statementWith(/trx\.rollback/)),
  },
  'error paths': {
    'a guard dropped': dropped(ts.isIfStatement),
    'an error not thrown on': inText(/throw error/g, 'return null'),
    'a failed write ignored': each(isBareWrite, (node) => replace(node, `${node.getText()}.catch(() => {})`)),
    'any error taken for one': inText(/error\.code === '\w+'/g, 'true'),
    'another error code': tokens(OTHER_CODE, ({ text }) => ({ codes: { [text]: OTHER_CODE[text] } })),
  },
}

/** Changes that are no bugs, and that a test should let pass. */
export const REWRITES = {
  'two conditions swapped': [
    each(
      (node) => methodOf(node) === 'where' && methodOf(node.expression.expression) === 'where',
      (node) => node.arguments.flatMap((one, at) => swap(one, node.expression.expression.arguments[at])),
    ),
    (nodes) =>
      pairsIn(nodes.filter(isCondition))
        .filter(([a, b]) => a.parent === b.parent)
        .map((pair) => ({ edits: swap(...pair) })),
  ],
  'two selected columns swapped': (nodes) =>
    nodes
      .filter((node) => (keyOf(node) || methodOf(node)) === 'select')
      .map((node) => node.initializer?.properties ?? node.arguments[0].elements ?? node.arguments)
      .filter((columns) => columns.length > 1)
      .map(([a, b]) => ({ edits: swap(a, b) })),
}

const eachColumn = (pattern, change) =>
  TABLES.flatMap(({ table, columns }) =>
    columns
      .filter(({ definition }) => pattern.test(definition))
      .map(({ column }) => `ALTER TABLE ${table} ${change(column, table)}`),
  )

/** Migrations that the code was not changed for. */
export const MIGRATIONS = {
  'a last column renamed': TABLES.map(
    ({ table, columns }) => `ALTER TABLE ${table} RENAME ${columns.at(-1).column} TO renamed`,
  ),
  'a required column added': TABLES.map(
    ({ table }) =>
      `ALTER TABLE ${table} ADD region text NOT NULL DEFAULT ''; ALTER TABLE ${table} ALTER region DROP DEFAULT`,
  ),
  'an integer widened': eachColumn(/^(integer|serial)/, (column) => `ALTER ${column} TYPE bigint`),
  'a default dropped': eachColumn(/DEFAULT/, (column) => `ALTER ${column} DROP DEFAULT`),
  'a constraint dropped': [
    ...eachColumn(/UNIQUE/, (column, table) => `DROP CONSTRAINT ${table}_${column}_key`),
    ...eachColumn(/REFERENCES/, (column, table) => `DROP CONSTRAINT ${table}_${column}_fkey`),
    ...TABLES.map(({ table }) => `ALTER TABLE ${table} DROP CONSTRAINT ${table}_pkey CASCADE`),
  ],
}
