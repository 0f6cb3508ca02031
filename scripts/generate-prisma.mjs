// Generates the Prisma clients that tests and examples use. Nothing is downloaded, and what is current is kept.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))

/** Generates a client for `models` into `output`, with the Prisma that `project` has installed. */
export function generateClient({ project, models, provider, output }) {
  const require = createRequire(join(project, 'package.json'))
  const { version } = require('prisma/package.json')
  const schema = [
    `// Prisma ${version}`,
    'generator client {\n  provider = "prisma-client-js"\n  output = "./client"',
    version.startsWith('6.') ? '  engineType = "client"\n}' : '}',
    `datasource db {\n  provider = "${provider}"`,
    version.startsWith('6.') ? '  url = env("DATABASE_URL")\n}' : '}',
    provider === 'sqlserver' ? models.replaceAll(/\bJson\b/g, 'String') : models,
  ].join('\n')
  const file = join(output, 'schema.prisma')
  if (existsSync(join(output, 'client/index.js')) && readFileSync(file, 'utf8') === schema) return
  mkdirSync(output, { recursive: true })
  writeFileSync(file, schema)
  // Pointing the engines at any existing file keeps the CLI from fetching them.
  const engines = {
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    PRISMA_QUERY_ENGINE_LIBRARY: process.execPath,
  }
  execFileSync(process.execPath, [require.resolve('prisma/build/index.js'), 'generate', '--schema', file], {
    cwd: project,
    env: { ...process.env, ...engines, CHECKPOINT_DISABLE: '1' },
    stdio: 'pipe',
  })
}

const PROJECTS = {
  test: ['postgresql', 'mysql', 'sqlite', 'sqlserver'],
  examples: ['postgresql', 'mysql', 'sqlite'],
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [name, providers] of Object.entries(PROJECTS)) {
    const project = join(root, name)
    const source = join(project, 'prisma/models.prisma')
    if (!existsSync(source)) continue
    for (const provider of providers) {
      generateClient({
        project,
        models: readFileSync(source, 'utf8'),
        provider,
        output: join(project, 'generated', provider),
      })
    }
  }
}
