import { basename, dirname, join } from 'node:path'
import { crypto, fileSystem } from './built-ins.ts'

/** Writes the file whole or not at all. */
export function replaceFile(file: string, text: string): void {
  const { mkdirSync, renameSync, rmSync, writeFileSync } = fileSystem()
  const draft = `${file}.${process.pid}-${crypto().randomBytes(4).toString('hex')}.tmp`
  mkdirSync(dirname(file), { recursive: true })
  try {
    writeFileSync(draft, text, { flush: true })
    renameSync(draft, file)
  } finally {
    rmSync(draft, { force: true })
  }
}

/** Removes what a process left beside the file when it was killed while writing it. */
export function removeDeadDrafts(file: string): void {
  const { readdirSync, rmSync } = fileSystem()
  for (const name of readdirSync(dirname(file))) {
    const [, target, pid] = /^(.*)\.(\d+)-[\da-f]{8}\.tmp$/.exec(name) ?? []
    if (target === basename(file) && !isRunning(Number(pid)))
      rmSync(join(dirname(file), name), { force: true })
  }
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks.
    return process.kill(pid, 0)
  } catch (error) {
    return Reflect.get(Object(error), 'code') !== 'ESRCH'
  }
}
