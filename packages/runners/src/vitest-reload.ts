import { basename } from 'node:path'
import { vi } from 'vitest'
import { currentFile, type Worker, worker } from './vitest-tasks.ts'

/**
 * Without isolation a helper module is evaluated once, so only the first file to import its mock would get the hooks.
 * If such a module is calling, the next file evaluates its modules afresh.
 */
export function reloadCallingHelper(): void {
  const state = worker()
  const file = currentFile()
  if (!state || !file) return
  const callers = synchronousCallers()
  const runForEachFile = [file.filepath, ...state.config.setupFiles]
  if (!runForEachFile.some((path) => callers.includes(basename(path))))
    afterFile(state, () => vi.resetModules())
}

// A test file that is importing the helper is on the stack too, but as one that awaits it.
function synchronousCallers(): string[] {
  const { stackTraceLimit, prepareStackTrace } = Error
  Error.stackTraceLimit = 100
  Error.prepareStackTrace = (_, sites) =>
    sites.flatMap((site) => (site.isAsync() ? [] : basename(site.getFileName() ?? '')))
  try {
    return new Error().stack as unknown as string[]
  } finally {
    Object.assign(Error, { stackTraceLimit, prepareStackTrace })
  }
}

// No hook runs in a file whose tests are all skipped, or that fails to load. But `current` is cleared after any file.
function afterFile(state: Worker, action: () => void): void {
  let { current } = state
  Object.defineProperty(state, 'current', {
    get: () => current,
    set(task: Worker['current']) {
      current = task
      if (task) return
      Object.defineProperty(state, 'current', { value: undefined, writable: true })
      action()
    },
  })
}
