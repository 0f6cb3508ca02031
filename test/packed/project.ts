import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

// What the outer test run and package manager set would change how the inner ones behave.
const INHERITED =
  /^(?:VITEST|JEST|SQLMOCK_|NODE_(?:PATH|ENV|OPTIONS)$|(?:FORCE|NO)_COLOR$|CI$|npm_(?:package|lifecycle|command))/

/** A project outside the checkout, with the packed package and these others installed by npm. */
export function createProject(packages, source = process.env.SQLMOCK_TARBALL) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'sqlmock-project-')))
  const clean = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)))
  const project = {
    folder,
    write(files) {
      for (const [name, text] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, name)), { recursive: true })
        writeFileSync(join(folder, name), text)
      }
    },
    /** Gives the exit status, and all that was printed as `output`. */
    run(command, args, env = {}) {
      const options = { cwd: folder, env: { ...clean, ...env }, encoding: 'utf8', timeout: 280_000 }
      const { status, stdout, stderr } = spawnSync(command, args, options)
      return { status, output: stdout + stderr }
    },
    remove: () => rmSync(folder, { recursive: true }),
  }
  project.write({ 'package.json': '{ "name": "application", "private": true }' })
  const { status, output } = project.run('npm', [
    'install',
    '--no-audit',
    '--no-fund',
    '--prefer-offline',
    source,
    ...packages,
  ])
  if (status !== 0) throw new Error(`npm install failed:\n${output}`)
  return project
}
