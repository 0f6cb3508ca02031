// Jest tells a hook neither its test nor how that went, but its runner keeps all of it on the global object.

export interface Test {
  type: 'test'
  parent: Block
  concurrent: boolean
  failing: boolean
  /** Each is an error, or an array that starts with one. */
  errors: unknown[]
}

export interface Block {
  type: 'describeBlock'
  children: (Block | Test)[]
  hooks: { fn: unknown }[]
}

interface State {
  hasStarted: boolean
  rootDescribeBlock: Block
  currentDescribeBlock: Block
  currentlyRunningTest: Test | null
}

/** Undefined under a runner other than jest-circus. */
export function circus(): State | undefined {
  const key = Object.getOwnPropertySymbols(globalThis).find(
    ({ description }) => description === 'JEST_STATE_SYMBOL',
  )
  return key && Reflect.get(globalThis, key)
}

export function hasConcurrentTests(block: Block): boolean {
  return block.children.some((child) =>
    child.type === 'test' ? child.concurrent : hasConcurrentTests(child),
  )
}

/** Hooks run in the order of their block's list, and a block's own run within those of its parent. */
export function moveHook(fn: () => void, from: Block, to: Block, place: 'first' | 'last'): void {
  const index = from.hooks.findIndex((hook) => hook.fn === fn)
  if (index >= 0) to.hooks[place === 'first' ? 'unshift' : 'push'](...from.hooks.splice(index, 1))
}

/** For an `afterAll`, which cannot be moved later: Jest lists those before any hook of the block runs. */
export function keepLast(fn: () => void, { hooks }: Block): void {
  const push = hooks.push.bind(hooks)
  hooks.push = (...added) => {
    const index = hooks.findIndex((hook) => hook.fn === fn)
    return push(...added, ...(index < 0 ? [] : hooks.splice(index, 1)))
  }
}
