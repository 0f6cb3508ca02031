import { EventEmitter } from 'node:events'
import { ownValue } from './loaded-modules.ts'
import type { Patches } from './patches.ts'
import { isRealConnectionWanted } from './real-connection.ts'
import { isOurs } from './realm.ts'

// Drivers' connections and pools are event emitters. That shows a copy which no registry lists, such as a bundled one.

/** Shows `see` each new emitter, before its own constructor has done anything. */
export function watchNewEmitters(patches: Patches, see: (emitter: object) => void): void {
  patches.wrap(EventEmitter, 'init', (init, emitter) => {
    if (!isRealConnectionWanted()) see(emitter)
    return init()
  })
}

/** Shows `see` each emitter that gets a listener for this event. */
export function watchListeners(patches: Patches, event: string, see: (emitter: object) => void): void {
  patches.wrap(EventEmitter.prototype, 'on', (on, emitter, [name, listener]) => {
    if (name === event && isOurs(listener) && !isRealConnectionWanted()) see(emitter)
    return on()
  })
}

/** The class, or the one among its ancestors, that itself defines all these methods. */
export function classWith<T>(start: unknown, methods: readonly string[]): T | undefined {
  for (let each = start; typeof each === 'function'; each = Object.getPrototypeOf(each)) {
    const { prototype } = each
    if (methods.every((name) => isOurs(ownValue(prototype, name)))) return each as T
  }
  return undefined
}
