import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createFullProject } from './full-project.ts'
import { inCheckout } from './project.ts'

/** Packs the build that is already there, and installs it once for the tests that share a project. */
export default function pack() {
  const folder = mkdtempSync(join(tmpdir(), 'sqlmock-pack-'))
  execFileSync('npm', ['pack', '--ignore-scripts', '--pack-destination', folder], {
    cwd: inCheckout(''),
    stdio: 'pipe',
  })
  process.env.SQLMOCK_TARBALL = join(folder, readdirSync(folder)[0])
  const project = createFullProject()
  process.env.SQLMOCK_PROJECT = project.folder
  return () => {
    project.remove()
    rmSync(folder, { recursive: true })
  }
}
