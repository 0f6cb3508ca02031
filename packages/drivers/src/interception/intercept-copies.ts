import { DISPOSE, type Dialect, engineOf, type Mock, SqlMockError, targetOf } from '@ts-sqlmock/core'
import { claim } from './claims.ts'
import { type LoadedModule, watchModules } from './loaded-modules.ts'
import { Patches } from './patches.ts'
import { type Attempt, refusal } from './refusal.ts'

/** What `intercept` returns. It also works with `using`. */
export interface Interception extends Disposable {
  /** Puts back all that was replaced. */
  restore(): void
}

/** All that differs from one driver's `intercept` to the next. */
export interface DriverDescription<Copy> {
  name: string
  /** Left out where only an instance tells. */
  dialect?: Dialect
  /** The files that may be a copy's. No other module is looked at. A folder may have any name. */
  files: RegExp
  /** The copies that such a module shows, told by their shape. */
  copiesIn(module: LoadedModule): Copy[]
  /** The object that is the same whichever way a copy was found. */
  identify(copy: Copy): object
  /** Sends one copy to the mocks. It leaves alone what is opened within `withRealConnection`. */
  patch(copy: Copy, patches: Patches): void
  /** Watches for copies that no module shows. */
  guard?(watch: Watch<Copy>): void
}

/** What a guard works with. */
export interface Watch<Copy> {
  patches: Patches
  /** Has the mocks answer this copy too. Tells whether it is a new one. */
  adopt(copy: Copy): boolean
  /** The error to fail a connection with. Verification fails too. */
  refuse(attempt: Attempt): Error
}

const INTERCEPTED = Symbol.for('ts-sqlmock.intercepted')

/** Intercepts the given copy of a driver, and every other. `subject`, the user's class, can be given only once at a time. */
export function interceptCopies<Copy>(
  driver: DriverDescription<Copy>,
  { subject, copy: given }: { subject: object; copy: Copy },
  mock: Mock | undefined,
): Interception {
  assertUsable(subject, mock, driver.dialect)
  const patches = new Patches(mock)
  const seen = new Set<object>()
  const adopt = (copy: Copy): boolean => {
    const identity = driver.identify(copy)
    if (seen.has(identity)) return false
    seen.add(identity)
    const own = new Patches(mock)
    patches.onRestore(claim(identity, { patches: own, apply: () => driver.patch(copy, own) }, copy === given))
    return true
  }
  const restore = (): void => patches.restore()
  try {
    patches.replace(subject, { [INTERCEPTED]: true })
    adopt(given)
    watchModules(driver.files, patches, (module) => driver.copiesIn(module).forEach(adopt))
    driver.guard?.({ patches, adopt, refuse: (attempt) => refusal(driver.name, mock, attempt) })
  } catch (error) {
    restore()
    throw error
  }
  return { restore, [DISPOSE]: restore } as unknown as Interception
}

function assertUsable(subject: object, mock: Mock | undefined, dialect: Dialect | undefined): void {
  if (mock !== undefined && !engineOf(mock)) {
    throw new SqlMockError(
      "intercept()'s second argument is a mock from createMock(). Leave it out to go by DSN.",
    )
  }
  if (Object.hasOwn(subject, INTERCEPTED))
    throw new SqlMockError('This driver is intercepted already. Call restore() on that interception first.')
  // Only to refuse a mock of another dialect where the mistake is written.
  if (mock) targetOf(mock, dialect)
}
