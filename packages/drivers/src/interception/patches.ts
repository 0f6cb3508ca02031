import { type Dialect, type Dsn, type Mock, type Target, targetOf } from '@ts-sqlmock/core'
import { isTestFileOver } from './realm.ts'
import { type Around, wrap } from './wrap.ts'

/** Changes that are made together, with the way to undo each. */
export class Patches {
  readonly #undo: (() => void)[] = []
  readonly #mock: Mock | undefined

  constructor(mock: Mock | undefined) {
    this.#mock = mock
  }

  /** The mock for a connection to this place. */
  targetFor(dialect: Dialect, place: () => Dsn): Target {
    return targetOf(this.#mock ?? place(), dialect)
  }

  /** For what belongs to one copy of a driver. */
  replace(owner: object, members: Record<PropertyKey, unknown>): void {
    for (const key of Reflect.ownKeys(members)) {
      const before = Object.getOwnPropertyDescriptor(owner, key)
      Object.defineProperty(owner, key, { value: members[key], writable: true, configurable: true })
      this.onRestore(() =>
        before ? Object.defineProperty(owner, key, before) : Reflect.deleteProperty(owner, key),
      )
    }
  }

  /** For what the whole process shares: Node's own functions, and native addons. */
  wrap(owner: object, key: string, around: Around): void {
    this.onRestore(wrap(owner, key, around))
  }

  onRestore(undo: () => void): void {
    this.#undo.push(undo)
  }

  restore(): void {
    for (const undo of this.#undo.splice(0).reverse()) undo()
  }

  /** Whether the test file that made them has ended. */
  isAbandoned(): boolean {
    return isTestFileOver()
  }
}

/** What `import x from`, `import * as x` or `require` gave. */
export function moduleOf<T>(given: unknown): Partial<T> {
  return Object(Object(given).default ?? given)
}
