import { column, rows, rowsFromCSV, SqlMockError } from 'ts-sqlmock'
import { describe, expect, test } from 'vitest'
import { bareMock } from '../support/engine.ts'
import { thrownBy } from '../support/failures.ts'

async function read(builder) {
  const { mock, send } = bareMock()
  mock.expectQuery('FROM t').willReturnRows(builder)
  return (await send('select * from t')).rows
}

const CLEAN = 'id,name,note\n007,Zoë €,NULL\n2,"a, ""b""\nc","null"\n3,,x\n'
const ROWS = [
  { id: '007', name: 'Zoë €', note: null },
  { id: '2', name: 'a, "b"\nc', note: 'null' },
  { id: '3', name: '', note: 'x' },
]
const separatedBy = (delimiter) => CLEAN.replace(/,(?! )/g, delimiter)
const utf16 = (text) => Buffer.from(text, 'utf16le')
const legacy = Buffer.from(CLEAN.replace('€', '\x80'), 'latin1')

describe.each([
  ['rowsFromCSV', rowsFromCSV],
  ['fromCSV', (csv, options) => rows(['id', 'name', 'note']).fromCSV(csv, options)],
])('%s', (_, from) => {
  test.each([
    ['clean text', CLEAN],
    ['bytes', new TextEncoder().encode(CLEAN)],
    ['a byte-order mark in text', `\ufeff${CLEAN}`],
    ['a byte-order mark in bytes', Buffer.from(`\ufeff${CLEAN}`)],
    ['UTF-16', utf16(`\ufeff${CLEAN}`)],
    ['big-endian UTF-16', utf16(`\ufeff${CLEAN}`).swap16()],
    ['UTF-16 with no mark', utf16(CLEAN)],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['blank lines', `\n\n${CLEAN.replace('\n3', '\n\n  \n,,\n3')}\n\n`],
    ['an indented template literal', `\n${CLEAN.replace(/^/gm, '    ')}`],
    ['one indented with tabs', `\n${CLEAN.replace(/^/gm, '\t\t')}`],
    ['spaces after commas', separatedBy(', ')],
    ['semicolons', separatedBy(';')],
    ['tabs', separatedBy('\t')],
    ['a sep= line', `sep=:\r\n${separatedBy(':')}`],
    ['a delimiter at the end of each line', CLEAN.replace(/(?<!""b"")\n/g, ',\n')],
    ['a title, once it is named', `Report\n\n${CLEAN}`, { skipLines: 2 }],
    ['a legacy encoding, once it is named', legacy, { encoding: 'windows-1252' }],
  ])('reads %s', async (_, csv, options?) => {
    expect(await read(from(csv, options))).toEqual(ROWS)
  })

  test.each([
    [`Report\n\n${CLEAN}`, /line 1 looks like a title.*skipLines: 2/],
    [`Report;;\n${separatedBy(';')}`, /line 1 looks like a title.*skipLines: 1/],
    [`${CLEAN}4,d`, /line 6 has 2 values for 3 columns/],
    [`${CLEAN}4,d,e,f`, /line 6 has 4 values for 3 columns.*in quotes/],
    [`${CLEAN}4,"d,e\n5,f,g`, /line 6 opens a quote/],
    [`${CLEAN}4,5" nail,e`, /line 6 has a quote in the middle/],
    [legacy, /line 2 is not valid utf-8.*encoding: 'windows-1252'/],
    [legacy.toString(), /line 2 .*wrong encoding/],
    ['a;b,c;d,e', /line 1 could be split at ',' or at ';'.*delimiter/],
    [7, /text or bytes/],
  ])('names the line, the cause and the fix (%#)', (csv, message) => {
    const error = thrownBy(() => from(csv))
    expect(error).toBeInstanceOf(SqlMockError)
    expect(error.message).toMatch(message)
  })
})

test('a header may have another order or case, and a misspelt one is not taken for a row', async () => {
  const from = (csv) => rows(['id', 'name']).fromCSV(csv)
  expect(await read(from('Name,ID\na,1'))).toEqual([{ id: '1', name: 'a' }])
  expect(await read(from('"id",b'))).toEqual([{ id: 'id', name: 'b' }])
  for (const header of ['id,nmae', 'id,name,more']) expect(() => from(header)).toThrow('looks like a header')
})

test('parse gets each value but NULL, with its column', async () => {
  const parse = (text, name) => `${name}=${text}`
  expect(await read(rowsFromCSV('a,b\n1,null', { parse }))).toEqual([{ a: 'a=1', b: null }])
  expect(() => rowsFromCSV('a\nx', { parse: BigInt })).toThrow(
    /line 2 has 'x' in the column 'a', which parse could not read/,
  )
})

describe('a typed column', () => {
  const typed = (type, text, options?) =>
    rows([column('a').ofType(type)]).fromCSV(`"${text.replaceAll('"', '""')}"`, options)

  test.each([
    ['int', '007', 7],
    ['int', '', null],
    ['varchar', '007', '007'],
    ['bigint', '9007199254740993', 9007199254740993n],
    ['numeric', '1.50', '1.50'],
    ['numeric', '1.234,50', '1234.50', { decimal: ',' }],
    ['float', '1,234.5', 1234.5, { decimal: '.' }],
    ['boolean', 'FALSE', false],
    ['date', '2024-02-01', new Date('2024-02-01Z')],
    ['date', '13.02.2024', new Date('2024-02-13Z')],
    ['date', '01/02/2024', new Date('2024-01-02Z'), { dateOrder: 'mdy' }],
    ['timestamp', '2024-02-01 1:05 PM', new Date('2024-02-01T13:05Z')],
    ['timestamptz', '2024-02-01T13:05:06.789+02', new Date('2024-02-01T11:05:06.789Z')],
    ['jsonb', '["a"]', ['a']],
    ['int[]', '[1, null]', [1, null]],
    ['bytea', '\\x00ff', Buffer.from([0, 255])],
  ])('of %s reads %j', async (type, text, value, options?) => {
    expect(await read(typed(type, text, options))).toEqual([{ a: value }])
  })

  test.each([
    ['numeric', '1,5', "{ decimal: ',' }"],
    ['numeric', '1.5', 'not a number', { decimal: ',' }],
    ['int', '1.5', 'not a whole number'],
    ['int', '9007199254740993', "'bigint'"],
    ['date', '01/02/2024', 'dateOrder'],
    ['date', '01/02/24', 'is not a date'],
    ['date', '2024-02-30', 'does not exist'],
    ['boolean', 'maybe', 'neither true nor false'],
    ['json', '{', 'not JSON'],
  ])('of %s refuses %j', (type, text, message, options?) => {
    expect(() => typed(type, text, options)).toThrow(message)
  })
})
