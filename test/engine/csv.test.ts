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
  for (const header of ['id,nmae', 'id,nmae,more']) expect(() => from(header)).toThrow('looks like a header')
})

describe('a header with more columns than were asked for', () => {
  const from = (names, csv, options?) => rows(names).fromCSV(csv, options)

  test.each([
    'id,name,more\n1,a,x',
    'more,NAME,other,id\nx,a,y,1',
    'id;more;name\n1;x,y;a',
    'id;name;note, long\n1;a;x, y',
    'id\tname\tmore\n1\ta\t',
    ',id,name\n0,1,a',
    'id,name,more,\n1,a,x,',
    'id,name,more,more\n1,a,"x\ny",z',
    'ID,name,id\n2,a,1',
  ])('gives those, from %j', async (csv) => {
    expect(await read(from(['id', 'name'], csv))).toEqual([{ id: '1', name: 'a' }])
    expect(await read(from(['name'], csv))).toEqual([{ name: 'a' }])
  })

  test('leaves the others unread, and keeps a row that only they fill', async () => {
    const parse = (text) => (text === '' ? null : BigInt(text))
    expect(await read(from(['id'], 'note,id\nx,1\ny,', { parse }))).toEqual([{ id: 1n }, { id: null }])
  })

  test('does not make a single column split its values', async () => {
    expect(await read(from(['a'], 'x;y\na;b\na'))).toEqual([{ a: 'x;y' }, { a: 'a;b' }, { a: 'a' }])
  })

  test.each([
    ['id,name,more\n1,a', /line 2 has 2 values for 3 columns/],
    ['id;name;more\n1;a;x;y', /line 2 has 4 values for 3 columns/],
    ['id,name,id\n1,a,2', /line 1 names the column 'id' more than once/],
    ['Report\nid,name,more\n1,a,x', /line 1 looks like a title/],
  ])('refuses %j', (csv, message) => {
    expect(() => from(['id', 'name'], csv)).toThrow(message)
    expect(() => from(['id'], csv)).toThrow(message)
  })
})

describe('the order of day and month', () => {
  const dates = (csv, options?) =>
    rows([column('a').ofType('date'), column('b').ofType('timestamp')]).fromCSV(csv, options)
  const on = (day) => new Date(`${day}Z`)

  test('is settled for each column by any of its lines', async () => {
    const csv = '02/11/2023,02/11/2023 08:00\nNULL,2023-01-31\n25/12/2023,12/25/2023 09:00\n1.2.2024,'
    expect(await read(dates(csv))).toEqual([
      { a: on('2023-11-02'), b: on('2023-02-11T08:00') },
      { a: null, b: on('2023-01-31') },
      { a: on('2023-12-25'), b: on('2023-12-25T09:00') },
      { a: on('2024-02-01'), b: null },
    ])
  })

  test('is settled by the items of a list', async () => {
    const lists = rows([column('a').ofType('date[]')]).fromCSV('"[""02/11/2023"", ""25/12/2023""]"')
    expect(await read(lists)).toEqual([{ a: [on('2023-11-02'), on('2023-12-25')] }])
  })

  test.each([
    ['02/11/2023,25/12/2023', /line 1 .*dateOrder/],
    ['02/11/2023,\n05/05/2023,\n2023-12-25,\n25 Dec 2023,', /line 1 .*dateOrder/],
    ['25/12/2023,\n02/11/2023,\n12/25/2023,', /line 2 .*day first, as on line 1, or the month, as on line 3/],
    ['02/11/2023,\n25/12/2023,', /line 2 .*does not exist/, { dateOrder: 'mdy' }],
  ])('is not guessed in %j', (csv, message, options?) => {
    expect(() => dates(csv, options)).toThrow(message)
  })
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
    ...['15 Mar 2024', '15 march 2024', '15-MAR-2024', '15Mar2024', '15. Mar. 2024', '15th March, 2024'],
    ...['Mar 15, 2024', 'March 15th 2024', 'Mar. 15, 2024', '2024-Mar-15', 'Friday, March 15, 2024'],
    ...['15 Mar 2024 01:30 +0130', 'March 15, 2024 at 12:00\u202fAM', '15/Mar/2024:00:00:00 +0000'],
    'Fri, 15 Mar 2024 00:00:00 GMT',
    'Thu Mar 14 2024 20:00:00 GMT-0400 (Eastern Daylight Time)',
  ])('reads %j as a date', async (text) => {
    expect(await read(typed('timestamp', text))).toEqual([{ a: new Date('2024-03-15Z') }])
  })

  test('reads each month as Intl writes it, whatever dateOrder says', async () => {
    for (const locale of ['en-US', 'en-GB'])
      for (const dateStyle of ['medium', 'long', 'full'] as const)
        for (let month = 0; month < 12; month++) {
          const a = new Date(Date.UTC(2024, month, 2))
          const text = a.toLocaleDateString(locale, { dateStyle, timeZone: 'UTC' })
          expect(await read(typed('date', text, { dateOrder: 'mdy' })), text).toEqual([{ a }])
        }
  })

  test.each([
    ['date', '31 Apr 2024', 'does not exist'],
    ['date', '15 Mar 24', 'is not a date'],
    ['date', '15 Marx 2024', 'is not a date'],
    ['date', 'Mar 2024', 'is not a date'],
    ['date', 'Mar 12024', 'is not a date'],
    ['date', '15 Mar 2024 10:00 EST', 'is not a date'],
    ['date', 'Mon, 15 Mar 2024', 'wrong day of the week'],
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
