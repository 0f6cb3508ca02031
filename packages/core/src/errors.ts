const ERROR_CLASSES = Symbol.for('ts-sqlmock.errorClasses')

/** The base of every failure that the mock reports, and what misuse throws. */
export class SqlMockError extends Error {}

/** A call that no expectation takes. It is thrown at the caller and remembered for verification. */
export class UnexpectedCallError extends SqlMockError {
  /** The expected arguments when only they differ, for a test runner's diff. */
  declare expected?: unknown
  /** The received arguments when only they differ. */
  declare actual?: unknown
}

/** What `expectationsWereMet()` throws: everything that is wrong, in one message. */
export class UnmetExpectationsError extends SqlMockError {
  /** The expected arguments of the first call whose arguments differed, for a test runner's diff. */
  declare expected?: unknown
  /** The received arguments of that call. */
  declare actual?: unknown
}

/** A held answer that its caller cancelled. */
export class CancelledError extends SqlMockError {}

/** Names an error class, and makes `instanceof` agree between the ESM and CommonJS copies. */
export function registerErrorClass(errorClass: typeof SqlMockError, name: string): void {
  const inherited: string[] = Reflect.get(errorClass.prototype, ERROR_CLASSES) ?? []
  Object.defineProperties(errorClass.prototype, {
    name: { value: name, writable: true, configurable: true },
    [ERROR_CLASSES]: { value: [...inherited, name] },
  })
  Object.defineProperty(errorClass, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      if (this !== errorClass) return Function.prototype[Symbol.hasInstance].call(this, value)
      return Reflect.get(Object(value), ERROR_CLASSES)?.includes(name) === true
    },
  })
}

registerErrorClass(SqlMockError, 'SqlMockError')
registerErrorClass(UnexpectedCallError, 'UnexpectedCallError')
registerErrorClass(UnmetExpectationsError, 'UnmetExpectationsError')
registerErrorClass(CancelledError, 'CancelledError')

/** The message of anything that can be thrown. */
export function messageOf(error: unknown): string {
  const message: unknown = Reflect.get(Object(error), 'message')
  return typeof message === 'string' ? message : typeof error === 'object' ? 'an object' : String(error)
}

/** Its message with no full stop, to stand inside another sentence. */
export function reasonOf(error: unknown): string {
  return messageOf(error).replace(/\.$/, '')
}

/** Adds a paragraph to an error's message, if it has one. */
export function extendMessage(error: unknown, paragraph: string): void {
  const { message, stack } = Object(error) as { message?: unknown; stack?: unknown }
  if (typeof message !== 'string') return
  const longer = `${message}\n\n${paragraph}`
  const set = (key: string, value: string): boolean =>
    Reflect.defineProperty(error as object, key, { value, writable: true, configurable: true })
  set('message', longer)
  // Some runners print the stack alone.
  if (typeof stack === 'string')
    set('stack', stack.includes(message) ? stack.replace(message, () => longer) : `${longer}\n${stack}`)
}
