import { resolve } from 'node:path'
import { type CallSite, captureCaller, type Expected, showCaller } from '@ts-sqlmock/core'

const stackByFrame = new Map<string, unknown>()
const placeByStack = new Map<string | undefined, string>()

/** `file:line` of the expectation, with the file's whole path. */
export function placeOf(expected: Expected): string {
  const stack = stackOf(expected.site as CallSite)
  const place = placeByStack.get(stack) ?? wholePath(expected.place)
  placeByStack.set(stack, place)
  return place
}

export function placeOfCaller(): string {
  return wholePath(showCaller(captureCaller()))
}

function wholePath(place: string): string {
  return place && resolve(place)
}

// A runner maps each stack to its source, which takes as long as the rest of a call. Once a place is enough.
function stackOf(site: CallSite): string | undefined {
  const format = Error.prepareStackTrace
  if (!format) return site.stack
  Error.prepareStackTrace = (error, frames) => {
    const key = frames.map((frame) => `${frame.getFileName()}:${frame.getPosition()}`).join()
    if (!stackByFrame.has(key)) stackByFrame.set(key, format(error, frames))
    return stackByFrame.get(key)
  }
  try {
    return site.stack
  } finally {
    Error.prepareStackTrace = format
  }
}
