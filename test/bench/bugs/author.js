/** The verb of a statement, and its first table. */
export function subjectOf(sql) {
  const [, table] = /\b(?:from|into|update) (?:"public"\.)?"?(\w+)/i.exec(sql) ?? []
  return { verb: /\w+/.exec(sql)[0].toLowerCase(), table }
}

/**
 * The rows or the error that a test's author gives a statement, if the scenario cares. One who wrote a bug
 * has the same wrong names, types and codes in the test.
 */
export function answerTo(sql, { answers = {} }, { names = {}, isNumber, codes = {} } = {}) {
  const { verb, table } = subjectOf(sql)
  const meant = Object.keys(names).find((name) => names[name] === table) ?? table
  const answer = answers[`${verb} ${meant}`]
  if (!Array.isArray(answer)) return answer && { ...answer, code: codes[answer.code] ?? answer.code }
  const believed = ([column, value]) => [names[column] ?? column, column === isNumber ? Number(value) : value]
  return answer.map((row) => ({ ...row, ...Object.fromEntries(Object.entries(row).map(believed)) }))
}
