/** What a function throws. It fails if nothing is thrown. */
export function thrownBy(run) {
  try {
    run()
  } catch (error) {
    return error
  }
  throw new Error('Nothing was thrown')
}

/** What a promise rejects with. It fails if the promise resolves. */
export function rejectionOf(promise) {
  return Promise.resolve(promise).then(
    () => Promise.reject(new Error('The promise resolved')),
    (error) => error,
  )
}

/** The message with which verification fails. */
export const complaintOf = (mock) => thrownBy(() => mock.expectationsWereMet()).message
