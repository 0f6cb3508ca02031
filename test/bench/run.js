import { cpus } from 'node:os'
import { measureCheck } from './check.js'
import { openContenders } from './contenders.js'
import { measureImport } from './importing.js'
import { interleave } from './measure.js'
import { measureScaling } from './scaling.js'

const print = (label, figure, more = '') => console.log(`  ${label.padEnd(62)}${figure.padStart(9)}${more}`)

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}\n\nScaling`)
for (const [label, figure] of await measureScaling()) print(label, figure)

console.log('\nImporting')
for (const [label, figure] of measureImport()) print(label, figure)

const { groups, close } = await openContenders()
for (const [orm, contenders] of Object.entries(groups)) {
  const [floor] = Object.keys(contenders)
  const { ms, over } = await interleave(contenders)
  console.log(`\n${orm}: one short test, over the floor`)
  for (const name of Object.keys(contenders))
    print(name, `${over(name, floor).toFixed(2)}×`, `   ${ms(name).toFixed(3)} ms`)
  print('ts-sqlmock over better-sqlite3', `${over('ts-sqlmock', 'better-sqlite3').toFixed(2)}×`)
}
await close()

console.log('\nThe check')
for (const [label, figure] of await measureCheck()) print(label, figure)
