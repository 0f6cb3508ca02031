import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { generateClient } from '../../scripts/generate-prisma.mjs'

/** A path in the checkout. */
export const inCheckout = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url))

// What the outer test run and package manager set would change how the inner ones behave.
const INHERITED =
  /^(?:VITEST|JEST|SQLMOCK_|NODE_(?:PATH|ENV|OPTIONS)$|(?:FORCE|NO)_COLOR$|CI$|npm_(?:package|lifecycle|command))/

/** The project in a folder. Default: the one that has all runners, ORMs and drivers. */
export function openProject(folder = process.env.SQLMOCK_PROJECT) {
  const clean = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)))
  return {
    folder,
    write(files) {
      for (const [name, text] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, name)), { recursive: true })
        writeFileSync(join(folder, name), text)
      }
    },
    copy: (from, to = '.') => cpSync(inCheckout(from), join(folder, to), { recursive: true }),
    generatePrisma(provider) {
      const models = readFileSync(inCheckout('examples/prisma/models.prisma'), 'utf8')
      generateClient({ project: folder, models, provider, output: join(folder, 'generated', provider) })
    },
    /** Gives the exit status, and all that was printed as `output`. */
    run(command, args, env = {}) {
      const options = { cwd: folder, env: { ...clean, ...env }, encoding: 'utf8', timeout: 280_000 }
      const { status, stdout, stderr } = spawnSync(command, args, options)
      return { status, output: stdout + stderr }
    },
    remove: () => rmSync(folder, { recursive: true }),
  }
}

/** A project outside the checkout, with the packed package and these others installed by npm. */
export function createProject(packages, source = process.env.SQLMOCK_TARBALL) {
  const project = openProject(realpathSync(mkdtempSync(join(tmpdir(), 'sqlmock-project-'))))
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

/** The binary of a major version of Node: this one, or one that is installed until `remove()`. */
export function installNode(major) {
  if (process.version.startsWith(`v${major}.`)) return { node: process.execPath, remove() {} }
  const { folder, remove } = createProject([`node@${major}`])
  return { node: join(folder, 'node_modules/node/bin/node'), remove }
}

/** Compiles the TypeScript in a folder of the project, as strict ESM. */
export function typeCheck(project, folder, more = {}) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'ESNext',
    module: 'Preserve',
    ...more,
  }
  project.write({ [`${folder}/tsconfig.json`]: JSON.stringify({ compilerOptions }) })
  return project.run('npx', ['tsc', '--project', folder])
}
