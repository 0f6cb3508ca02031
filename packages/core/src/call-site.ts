import { dirname, isAbsolute, relative } from 'node:path'
import { fileURLToPath } from 'node:url'

/** Where a function was called from. The stack is turned into text only when it is read. */
export interface CallSite {
  stack?: string
}

const DEEP_ENOUGH = 40

/**
 * For `callSite(shortenStacks(), new Error())`, written in the very function that the user calls. Each frame
 * costs more than matching a call does, and a helper that made the error would add one.
 */
export function shortenStacks(frames = 2): number {
  const usualLimit = Error.stackTraceLimit
  Error.stackTraceLimit = frames
  return usualLimit
}

export function callSite(usualLimit: number, error: Error): CallSite {
  Error.stackTraceLimit = usualLimit
  return error
}

/** For `showCaller`, where libraries stand between the application and us. */
export function captureCaller(): CallSite {
  return callSite(shortenStacks(DEEP_ENOUGH), new Error())
}

/** `test/stats.test.ts:14`, or nothing where the stack does not tell. */
export function showCallSite(site: CallSite): string {
  return showPlace(placesOf(site)[1])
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
