import { dirname, isAbsolute, relative } from 'node:path'
import { fileURLToPath } from 'node:url'

/** Where a function was called from. The stack is turned into text only when it is read. */
export interface CallSite {
  stack?: string
}

const DEEP_ENOUGH = 40

export function captureCallSite(callee: (...args: never[]) => unknown, depth = 1): CallSite {
  const site: CallSite = {}
  const limit = Error.stackTraceLimit
  Error.stackTraceLimit = depth
  Error.captureStackTrace(site, callee)
  Error.stackTraceLimit = limit
  return site
}

/** For `showCaller`, where libraries stand between the application and us. */
export function captureCaller(): CallSite {
  return captureCallSite(captureCaller, DEEP_ENOUGH)
}

/** `test/stats.test.ts:14`, or nothing where the stack does not tell. */
export function showCallSite(site: CallSite): string {
  return showPlace(placesOf(site)[0])
}

/** The first place in the stack that is the application's own. */
export function showCaller(site: CallSite): string {
  const ours = dirname(fileURLToPath(import.meta.url)).replace(/core[\\/]src$/, '')
  const isOwn = (place: Place | undefined): boolean =>
    place !== undefined && !place.path.startsWith(ours) && !/^node:|[\\/]node_modules[\\/]/.test(place.path)
  return showPlace(placesOf(site).find(isOwn))
}

interface Place {
  path: string
  line: string | undefined
}

function placesOf({ stack }: CallSite): (Place | undefined)[] {
  const [, ...frames] = String(stack).split('\n')
  return frames.map((frame) => {
    const location = frame.endsWith(')')
      ? frame.slice(frame.indexOf('(') + 1, -1)
      : frame.replace(/^\s*at (async )?/, '')
    const [, file, line] = /^(.*):(\d+):\d+$/.exec(location) ?? []
    return file ? { path: file.startsWith('file:///') ? fileURLToPath(file) : file, line } : undefined
  })
}

function showPlace(place: Place | undefined): string {
  if (!place) return ''
  const { path, line } = place
  const nearby = isAbsolute(path) ? relative(process.cwd(), path) : path
  return `${nearby.startsWith('..') ? path : nearby}:${line}`
}
