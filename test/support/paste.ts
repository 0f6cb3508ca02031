import { column, dbError, json, rows, UnexpectedCallError } from 'ts-sqlmock'

/** Runs printed code as a test would that it was pasted into. */
export function paste(code, mock, more = {}) {
  const scope = { mock, column, dbError, json, rows, ...more }
  new Function(...Object.keys(scope), code)(...Object.values(scope))
}

/** The code that a failure suggests. */
export const suggestionIn = ({ message }) => message.slice(message.lastIndexOf('To expect this call:\n') + 21)

/** Writes a test as a user does: runs the code, pastes what the first refusal suggests, and so on until it passes. */
export async function pasteUntilGreen(mock, run) {
  const lines = []
  while (lines.length < 20) {
    mock.reset()
    paste(lines.join('\n'), mock)
    const outcome = await Promise.resolve()
      .then(run)
      .then(
        (value) => ({ value }),
        (error) => ({ error }),
      )
    const refused = mock.history.find(({ error }) => error instanceof UnexpectedCallError)
    if (refused) lines.push(suggestionIn(refused.error))
    else if ('error' in outcome) throw outcome.error
    else {
      mock.expectationsWereMet()
      return { code: lines.join('\n'), value: outcome.value }
    }
  }
  throw new Error(`The suggestions lead nowhere:\n${lines.join('\n')}`)
}
