import { isAbsolute, relative } from 'node:path'
import { fileURLToPath } from 'node:url'

/** Where a function was called from. The stack is turned into text only when it is read. */
export interface CallSite {
  stack?: string
}

export function captureCallSite(callee: (...args: never[]) => unknown): CallSite {
  const site: CallSite = {}
  const limit = Error.stackTraceLimit
  Error.stackTraceLimit = 1
  Error.captureStackTrace(site, callee)
  Error.stackTraceLimit = limit
  return site
}

/** `test/stats.test.ts:14`, or nothing where the stack does not tell. */
export function showCallSite(site: CallSite): string {
  const frame = String(site.stack).split('\n')[1] ?? ''
  const location = frame.endsWith(')')
    ? frame.slice(frame.indexOf('(') + 1, -1)
    : frame.replace(/^\s*at (async )?/, '')
  const [, file, line] = /^(.*):(\d+):\d+$/.exec(location) ?? []
  if (!file) return ''
  const path = file.startsWith('file:///') ? fileURLToPath(file) : file
  const nearby = isAbsolute(path) ? relative(process.cwd(), path) : path
  return `${nearby.startsWith('..') ? path : nearby}:${line}`
}
