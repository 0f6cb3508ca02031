import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'

/** A path in a folder that is removed when the test ends. */
export function scratchFile(name = 'recording.json') {
  const folder = mkdtempSync(join(tmpdir(), 'sqlmock-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return join(folder, name)
}

/** JSON as a formatter leaves it that sorts keys. */
export function sortKeys(text) {
  const sorted = (_, value) =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => a.localeCompare(b)))
      : value
  return JSON.stringify(JSON.parse(text), sorted, 2)
}
