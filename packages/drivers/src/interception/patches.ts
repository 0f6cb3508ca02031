import {
  DISPOSE,
  type Dialect,
  type Dsn,
  engineOf,
  type Mock,
  SqlMockError,
  type Target,
  targetOf,
} from '@ts-sqlmock/core'

/** What `intercept` returns. It also works with `using`. */
export interface Interception extends Disposable {
  /** Puts back all that was replaced. */
  restore(): void
}

const INTERCEPTED = Symbol.for('ts-sqlmock.intercepted')

/** The changes that one `intercept` makes, with the way to undo each. */
export class Patches {
  readonly #undo: (() => void)[] = []
  readonly #mock: Mock | undefined

  /** `subject` is the class that stands for the driver. It can be intercepted only once at a time. */
  constructor(subject: object, mock: Mock | undefined, dialect?: Dialect) {
    if (mock !== undefined && !engineOf(mock)) {
      throw new SqlMockError(
        "intercept()'s second argument is a mock from createMock(). Leave it out to go by DSN.",
      )
    }
    if (Object.hasOwn(subject, INTERCEPTED))
      throw new SqlMockError('This driver is intercepted already. Call restore() on that interception first.')
    // Only to refuse a mock of another dialect where the mistake is written.
    if (mock) targetOf(mock, dialect)
    this.#mock = mock
    this.replace(subject, { [INTERCEPTED]: true })
  }

  /** The mock for a connection to this place. */
  targetFor(dialect: Dialect, place: () => Dsn): Target {
    return targetOf(this.#mock ?? place(), dialect)
  }

  replace(owner: object, members: Record<PropertyKey, unknown>): void {
    for (const key of Reflect.ownKeys(members)) {
      const before = Object.getOwnPropertyDescriptor(owner, key)
      Object.defineProperty(owner, key, { value: members[key], writable: true, configurable: true })
      this.onRestore(() =>
        before ? Object.defineProperty(owner, key, before) : Reflect.deleteProperty(owner, key),
      )
    }
  }

  onRestore(undo: () => void): void {
    this.#undo.push(undo)
  }

  toInterception(): Interception {
    const restore = (): void => {
      for (const undo of this.#undo.splice(0).reverse()) undo()
    }
    return { restore, [DISPOSE]: restore } as unknown as Interception
  }
}

/** What `import x from`, `import * as x` or `require` gave. */
export function moduleOf<T>(given: unknown): Partial<T> {
  return Object(Object(given).default ?? given)
}
