import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** Packs the package once for all tests of the packed project, from the build that is already there. */
export default function pack() {
  const folder = mkdtempSync(join(tmpdir(), 'sqlmock-pack-'))
  const root = fileURLToPath(new URL('../..', import.meta.url))
  execFileSync('npm', ['pack', '--ignore-scripts', '--pack-destination', folder], {
    cwd: root,
    stdio: 'pipe',
  })
  process.env.SQLMOCK_TARBALL = join(folder, readdirSync(folder)[0])
  return () => rmSync(folder, { recursive: true })
}
