import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { fileURLToPath } from 'node:url'
import { interleave } from './measure.js'

const print = (label, figure, more = '') => console.log(`  ${label.padEnd(62)}${figure.padStart(9)}${more}`)

const figures = (file, name) => async () => {
  for (const [label, figure] of await (await import(file))[name]()) print(label, figure)
}

const shortTest = (orm) => async () => {
  const { groups, close } = await (await import('./contenders.js')).openContenders()
  const names = Object.keys(groups[orm])
  const { ms, over } = await interleave(groups[orm])
  for (const name of names) print(name, `${over(name, names[0]).toFixed(2)}×`, `   ${ms(name).toFixed(3)} ms`)
  print('ts-sqlmock over better-sqlite3', `${over('ts-sqlmock', 'better-sqlite3').toFixed(2)}×`)
  await close()
}

const PARTS = {
  scaling: figures('./scaling.js', 'measureScaling'),
  importing: figures('./importing.js', 'measureImport'),
  knex: shortTest('Knex'),
  kysely: shortTest('Kysely'),
  prisma: shortTest('Prisma'),
  check: figures('./check.js', 'measureCheck'),
}

const [part] = process.argv.slice(2)
if (part && !Object.hasOwn(PARTS, part)) throw new Error(`The parts are ${Object.keys(PARTS).join(', ')}.`)
if (part) await PARTS[part]()
else {
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`)
  // Each part has a process of its own, since what V8 learns of one ORM's garbage slows the next.
  for (const name of Object.keys(PARTS)) {
    console.log(`\n${name}`)
    execFileSync(process.execPath, ['--expose-gc', fileURLToPath(import.meta.url), name], {
      stdio: 'inherit',
    })
  }
}
