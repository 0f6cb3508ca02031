// Readies a fresh clone with nothing but Node and npm: the pinned pnpm, the dependencies, the build, the Prisma clients.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'

const read = (file) => (existsSync(file) ? readFileSync(file, 'utf8') : undefined)

function run(command) {
  // Without CI, pnpm stops to ask before it replaces a node_modules that npm made.
  const { status } = spawnSync(command, {
    shell: true,
    stdio: 'inherit',
    env: { ...process.env, CI: 'true' },
  })
  if (status !== 0) process.exit(status ?? 1)
}

const { packageManager } = JSON.parse(read('package.json'))
const isInstalled = read('node_modules/.pnpm/lock.yaml') === read('pnpm-lock.yaml') && existsSync('dist')

// An install builds the package too, through its `prepare` script.
run(isInstalled ? 'npm run --silent build' : `npm exec --yes -- ${packageManager} install --frozen-lockfile`)
run('node scripts/generate-prisma.mjs')
