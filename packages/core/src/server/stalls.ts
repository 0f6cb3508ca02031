import { realTimers } from '../real-time.ts'

/** A connection that others wait for. */
export interface Holder {
  /** Grows with each call and each streamed row. */
  readonly activity: number
  /** Whether its test has an answer on the way, which may be all that the holder waits for. */
  readonly awaitsAnswer: boolean
}

const LOOKS = 8

/**
 * Calls `onStall` once `holders` have done nothing for `stallMs` of real time, and returns the way to stop
 * watching. It counts looks and reads no clock, since a test may fake the clock and a busy machine skip it.
 */
export function watchForStall(
  stallMs: number,
  holders: () => readonly Holder[],
  onStall: () => void,
  onLook?: () => void,
): () => void {
  let isOver = false
  let timer: NodeJS.Timeout | undefined
  let seen: readonly Holder[] = holders()
  let activity = activityOf(seen)
  let quietLooks = 0
  const look = (): void => {
    onLook?.()
    if (isOver) return
    const now = holders()
    const isQuiet =
      activityOf(now) === activity &&
      now.length === seen.length &&
      now.every((holder, index) => holder === seen[index] && !holder.awaitsAnswer)
    seen = now
    activity = activityOf(now)
    quietLooks = isQuiet ? quietLooks + 1 : 0
    if (quietLooks >= LOOKS) onStall()
    else timer = realTimers.setTimeout(look, stallMs / LOOKS)
  }
  timer = realTimers.setTimeout(look, stallMs / LOOKS)
  return () => {
    isOver = true
    realTimers.clearTimeout(timer)
  }
}

function activityOf(holders: readonly Holder[]): number {
  return holders.reduce((sum, { activity }) => sum + activity, 0)
}
