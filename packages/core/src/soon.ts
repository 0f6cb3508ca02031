/** A value that is there at once unless something has to be waited for. Synchronous drivers depend on that. */
export type Soon<T> = T | Promise<T>

export function andThen<T, R>(value: Soon<T>, next: (value: T) => Soon<R>): Soon<R> {
  return value instanceof Promise ? value.then(next) : next(value)
}

/** `try` and `catch` for a step that may or may not be asynchronous. */
export function orElse<T>(step: () => Soon<T>, recover: (error: unknown) => Soon<T>): Soon<T> {
  let value: Soon<T>
  try {
    value = step()
  } catch (error) {
    return recover(error)
  }
  return value instanceof Promise ? value.catch(recover) : value
}
