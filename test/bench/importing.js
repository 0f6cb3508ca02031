import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const PROCESSES = 31

// Each figure needs a process of its own, as each test file has.
const PROGRAM = `
  const start = performance.now()
  await import('kysely')
  const between = performance.now()
  await Promise.all([import('ts-sqlmock'), import('ts-sqlmock/kysely')])
  console.log(JSON.stringify([between - start, performance.now() - between]))`

export function measureImport() {
  const cwd = fileURLToPath(new URL('.', import.meta.url))
  const runs = Array.from({ length: PROCESSES }, () =>
    JSON.parse(execFileSync(process.execPath, ['--input-type=module', '--eval', PROGRAM], { cwd })),
  )
  const [kysely, ours] = runs.toSorted((a, b) => a[1] / a[0] - b[1] / b[0])[Math.floor(PROCESSES / 2)]
  return [
    ['ts-sqlmock and /kysely, over Kysely', `${(ours / kysely).toFixed(3)}×`],
    ['ts-sqlmock and /kysely', `${ours.toFixed(1)} ms`],
  ]
}
