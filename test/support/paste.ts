import { column, dbError, json, rows } from 'ts-sqlmock'

/** Runs printed code as a test would that it was pasted into. */
export function paste(code, mock, more = {}) {
  const scope = { mock, column, dbError, json, rows, ...more }
  new Function(...Object.keys(scope), code)(...Object.values(scope))
}
