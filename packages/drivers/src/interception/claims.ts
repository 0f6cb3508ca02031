import type { Patches } from './patches.ts'

/** One interception's wish to answer one copy of a driver. */
export interface Claim {
  patches: Patches
  apply(): void
}

const CLAIMS = Symbol.for('ts-sqlmock.claims')

/**
 * Several interceptions may hold at once, each given another copy, and each finds the others' copies too.
 * The first claim on a copy is the one in force, and one that was given the copy goes first. Returns the way to withdraw.
 */
export function claim(copy: object, mine: Claim, wasGiven: boolean): () => void {
  const claims = (): Claim[] => Object.getOwnPropertyDescriptor(copy, CLAIMS)?.value ?? []
  const change = (next: Claim[]): void => {
    const [before] = claims()
    if (next.length > 0) Object.defineProperty(copy, CLAIMS, { value: next, configurable: true })
    else Reflect.deleteProperty(copy, CLAIMS)
    if (next[0] === before) return
    before?.patches.restore()
    next[0]?.apply()
  }
  const others = claims().filter(({ patches }) => !patches.isAbandoned())
  change(wasGiven ? [mine, ...others] : [...others, mine])
  return () => change(claims().filter((other) => other !== mine))
}
