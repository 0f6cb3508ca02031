import {
  assertKnownKeys,
  assertType,
  engineOf,
  type Mock,
  SqlMockError,
  writeTranscript,
} from '@ts-sqlmock/core'

/** The options of `transcript`. */
export interface TranscriptOptions {
  /** Whether each call's arguments are shown. Default: `false`. */
  args?: boolean
}

/**
 * The run as text for a snapshot: one call a line, indented within a transaction, and the same in every run.
 * @example expect(transcript(mock)).toMatchInlineSnapshot()
 */
export function transcript(mock: Mock, options: TranscriptOptions = {}): string {
  const engine = engineOf(mock)
  if (!engine) throw new SqlMockError('transcript() takes a mock, and not its client or its history.')
  assertKnownKeys('transcript()', options, ['args'])
  assertType('args', options.args, 'boolean')
  return writeTranscript(engine.run.calls, options.args === true)
}
