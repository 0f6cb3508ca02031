import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { SqlMockError } from '@ts-sqlmock/core'

const INSTALLERS = [
  ['pnpm-lock.yaml', 'pnpm add --save-dev'],
  ['yarn.lock', 'yarn add --dev'],
] as const

/** A package of the user's project, with its path. One that is there but broken throws its own error. */
export function findPeer<T>(name: string): { exports: T; path: string } | undefined {
  for (const from of [join(process.cwd(), 'index.js'), import.meta.url]) {
    const require = createRequire(from)
    const path = resolveWith(require, name)
    if (path) return { exports: require(path), path }
  }
  return undefined
}

export function requirePeer<T>(name: string, purpose: string): { exports: T; path: string } {
  const peer = findPeer<T>(name)
  if (peer) return peer
  const [, install = 'npm install --save-dev'] = INSTALLERS.find(([lockfile]) => existsSync(lockfile)) ?? []
  const packageName = name.replace(/\/promise$/, '')
  throw new SqlMockError(`${purpose} needs ${packageName}. Install it with:\n\n  ${install} ${packageName}`)
}

function resolveWith(require: NodeJS.Require, name: string): string | undefined {
  try {
    return require.resolve(name)
  } catch {
    return undefined
  }
}
