import { readStatement, type Statement } from '@ts-sqlmock/core'

/**
 * The statement with each `$tag$BEGIN … END$tag$` read as SQL, so that the values in it have columns: Sequelize
 * inserts through such a function. Every token keeps its place in the text.
 */
export function withBodiesOpen(statement: Statement): Statement {
  const { sql, dialect } = statement
  if (dialect !== 'postgres' || !/\$\s*(?:begin|declare)\s/i.test(sql)) return statement
  let open = sql
  statement.tokens.forEach(({ type, text, start, end, unterminated }, index, tokens) => {
    const isBody = /^(?:as|do)$/.test(tokens[index - 1]?.word ?? '') && /^\s*(?:begin|declare)\s/i.test(text)
    if (type !== 'string' || sql[start] !== '$' || unterminated || !isBody) return
    const gap = ';'.padEnd((end - start - text.length) / 2)
    open = open.slice(0, start) + gap + text + gap + open.slice(end)
  })
  return readStatement(open, dialect)
}
