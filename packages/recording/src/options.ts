import { fileURLToPath } from 'node:url'
import { assertOneOf, isObject, misuse, SqlMockError } from '@ts-sqlmock/core'

/** What a mock with a `recording` does with the file. */
export type RecordingMode = 'record' | 'replay' | 'auto'

/** The options of `createMock` that are about a recording. */
export interface RecordingOptions {
  /** The file to record to and replay from. */
  recording?: string | URL
  /** Default: the environment's `SQLMOCK_MODE`, else `'auto'`. */
  mode?: RecordingMode
  /** Columns whose values change from run to run. */
  volatile?: readonly string[]
  /** Columns whose values are never written to the recording. */
  redact?: readonly string[]
}

export interface RecordingSettings {
  file: string
  mode: RecordingMode
  volatile: readonly string[]
  redact: readonly string[]
}

export const RECORDING_OPTIONS: readonly string[] = ['recording', 'mode', 'volatile', 'redact']
const MODES = ['record', 'replay', 'auto']

export function readRecordingSettings({
  recording,
  mode,
  volatile,
  redact,
}: RecordingOptions): RecordingSettings | undefined {
  if (recording === undefined) {
    if ((mode ?? volatile ?? redact) === undefined) return undefined
    throw new SqlMockError(
      'mode, volatile and redact are about a recording. Add recording: the path of its file.',
    )
  }
  const file =
    isObject(recording) && recording.protocol === 'file:' ? fileURLToPath(String(recording)) : recording
  if (typeof file !== 'string' || file === '') throw misuse("recording must be a file's path", recording)
  const fromEnvironment = process.env.SQLMOCK_MODE || undefined
  assertOneOf('mode', mode, MODES)
  if (!mode) assertOneOf('SQLMOCK_MODE', fromEnvironment, MODES)
  return {
    file,
    mode: mode ?? (fromEnvironment as RecordingMode | undefined) ?? 'auto',
    volatile: readColumnNames('volatile', volatile),
    redact: readColumnNames('redact', redact),
  }
}

function readColumnNames(option: string, names: readonly string[] = []): string[] {
  if (Array.isArray(names) && names.every((name) => typeof name === 'string' && /^[^.]+$/.test(name))) {
    return [...names]
  }
  throw misuse(`${option} must be an array of column names, without their tables`, names)
}
