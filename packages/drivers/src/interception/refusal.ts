import {
  type Dialect,
  type Dsn,
  type Engine,
  engineOf,
  type Mock,
  registeredEngines,
  SqlMockError,
  targetOf,
} from '@ts-sqlmock/core'

/** What is known of a connection that a copy out of reach was about to open. */
export interface Attempt {
  /** Not known for an adapter that has not been made. */
  dialect: Dialect | undefined
  place?: Dsn
  /** Where the copy is. */
  file: string | undefined
}

/** The error for such a connection. The mocks that it may have been meant for remember it. */
export function refusal(driver: string, mock: Mock | undefined, attempt: Attempt): SqlMockError {
  const error = new SqlMockError(
    `A second copy of ${driver} tried to connect, and was refused: intercept() cannot reach it, so no mock can answer.` +
      `${attempt.file ? `\nThe copy is in ${attempt.file}` : ''}\n` +
      'Give that copy to intercept() as well, loaded the way that the application loads it, or install only one (npm dedupe, or "overrides").',
  )
  for (const engine of enginesFor(mock, attempt)) engine.run.remember(error)
  return error
}

function enginesFor(mock: Mock | undefined, { dialect, place }: Attempt): Engine[] {
  const meant = engineOf(mock) ?? (place && targetOf(place, dialect).find())
  return meant
    ? [meant]
    : registeredEngines().filter(({ settings }) => !dialect || settings.dialect === dialect)
}

const FRAMES = 30

/** The calls that led here, the latest first, but for those that only await. */
export function callers(withAwaiting = false): NodeJS.CallSite[] {
  const { prepareStackTrace, stackTraceLimit } = Error
  Object.assign(Error, { prepareStackTrace: (_: Error, sites: unknown) => sites, stackTraceLimit: FRAMES })
  try {
    const sites: unknown = new Error().stack
    return Array.isArray(sites) ? sites.filter((site) => withAwaiting || !site.isAsync()) : []
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit })
  }
}

/** The file of the latest caller with this name. */
export function fileOfCaller(name: string): string | undefined {
  return (
    callers()
      .find((site) => site.getFunctionName() === name)
      ?.getFileName() ?? undefined
  )
}
