const WAYS = {
  later: 'A regression: the tests were written for the sound code',
  fromStart: 'There from the start: the tests were written for the code with its bug',
}
const HEADER = ['', 'Planted', 'Pasted', '+ check, sweep', 'PostgreSQL', 'knex-mock-client']

export function showBug(bug) {
  const reasons = Object.keys(WAYS).flatMap((way) =>
    Object.entries(bug[way])
      .filter(([contender]) => contender !== 'stubbed' || bug.orm === 'Knex')
      .map(([contender, failure]) => {
        const reason = failure ? failure.message.replace(/\s+/g, ' ').slice(0, 200) : 'MISSED'
        return `  ${`${way}, ${contender}`.padEnd(20)}${reason}`
      }),
  )
  return [`${bug.orm}, ${bug.rule}: ${bug.place}`, ...reasons, ''].join('\n')
}

function rowOf(label, variants, way) {
  const onKnex = variants.filter(({ orm }) => orm === 'Knex')
  const failing = (list, contender) => list.filter((variant) => variant[way][contender]).length
  const [pasted, checked, real] = ['pasted', 'checked', 'real'].map((one) => failing(variants, one))
  const stubbed = onKnex.length > 0 ? `${failing(onKnex, 'stubbed')} of ${onKnex.length}` : ''
  return [label, variants.length, pasted, checked, real, stubbed]
}

function showTable(title, rows) {
  const showRow = ([label, ...counts]) =>
    label.padEnd(18) + counts.map((count, at) => String(count).padStart(HEADER[at + 1].length + 3)).join('')
  return [title, '', ...[HEADER, ...rows].map((row) => showRow(row).trimEnd())].join('\n')
}

export function showTables(bugs, rewrites) {
  const rowsBy = (field, way) =>
    [...new Set(bugs.map((bug) => bug[field]))].map((value) =>
      rowOf(
        value,
        bugs.filter((bug) => bug[field] === value),
        way,
      ),
    )
  return [
    ...Object.entries(WAYS).map(([way, title]) =>
      showTable(title, [...rowsBy('kind', way), rowOf('all', bugs, way), ...rowsBy('orm', way)]),
    ),
    showTable('False alarms', [rowOf('harmless rewrites', rewrites, 'later')]),
  ].join('\n\n')
}
