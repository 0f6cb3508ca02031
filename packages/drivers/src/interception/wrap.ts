import { isSandboxed, isTestFileOver } from './realm.ts'

/** Stands around a call, or a `new`. `proceed` makes the real one. */
// biome-ignore lint/suspicious/noExplicitAny: each wrapper knows what it wraps
export type Around = (proceed: () => unknown, self: any, args: any[]) => unknown

type Callable = (...args: unknown[]) => unknown

interface Layer {
  inner: Callable
  around: Around | undefined
  sandbox: object | undefined
}

const LAYER = Symbol.for('ts-sqlmock.layer')

/**
 * Wraps a function that the whole process shares, and returns the way to undo that. Wrappers may be undone in any
 * order: one that lies under another only passes calls on, until that has gone too.
 */
export function wrap(owner: object, key: string, around: Around): () => void {
  const sandbox = isSandboxed ? globalThis : undefined
  // An earlier test file that never restored would otherwise be kept in memory, and in the way.
  peel(owner, key, (layer) => !layer.around || (layer.sandbox !== undefined && layer.sandbox !== sandbox))
  const layer: Layer = { inner: Reflect.get(owner, key), around, sandbox }
  const undo = (): void => {
    layer.around = undefined
    peel(owner, key, (top) => !top.around)
  }
  const call: Around = (proceed, self, args) => {
    if (isTestFileOver()) undo()
    return layer.around ? layer.around(proceed, self, args) : proceed()
  }
  const wrapper = new Proxy(layer.inner, {
    get: (inner, name) => (name === LAYER ? layer : Reflect.get(inner, name)),
    apply: (inner, self, args) => call(() => Reflect.apply(inner, self, args), self, args),
    construct: (inner, args) => call(() => Reflect.construct(inner, args), undefined, args) as object,
  })
  Reflect.set(owner, key, wrapper)
  return undo
}

function peel(owner: object, key: string, isSpent: (layer: Layer) => boolean): void {
  const layer: Layer | undefined = Reflect.get(owner, key)?.[LAYER]
  if (!layer || !isSpent(layer)) return
  Reflect.set(owner, key, layer.inner)
  peel(owner, key, isSpent)
}
