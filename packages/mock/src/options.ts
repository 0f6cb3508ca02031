import { isCheckRunning, notingFeature } from '@ts-sqlmock/check/noting'
import {
  assertKnownKeys,
  assertType,
  ENGINE_OPTIONS,
  Engine,
  type EngineOptions,
  type Feature,
  type FeatureMaker,
  readSettings,
} from '@ts-sqlmock/core'
import { RECORDING_OPTIONS, type RecordingOptions, recordingFeature } from '@ts-sqlmock/recording'

/** The options of `createMock`. */
export interface MockOptions extends EngineOptions, RecordingOptions {
  /** `true`: calls that match nothing go to the adapter's `real` database. */
  allowUnexpected?: boolean
  /** `false`: `ts-sqlmock check` leaves this mock out. */
  check?: boolean
}

export const MOCK_OPTIONS: readonly string[] = [
  ...ENGINE_OPTIONS,
  'allowUnexpected',
  'check',
  ...RECORDING_OPTIONS,
]

const PASS_THROUGH: Feature = {
  name: 'allowUnexpected',
  needsDatabase: true,
  isLive: true,
  answer: (call, line) => line.passOn(call),
}

/** An engine with the features that the options ask for, after those given. `owner` is who took the options. */
export function engineFor(owner: string, options: MockOptions, given: readonly FeatureMaker[] = []): Engine {
  assertKnownKeys(owner, options, MOCK_OPTIONS)
  assertType('allowUnexpected', options.allowUnexpected, 'boolean')
  assertType('check', options.check, 'boolean')
  const settings = readSettings(options)
  const features = [...given]
  // Neither feature is touched unless it is asked for, since that would load it.
  const mayRecord = (options.recording ?? options.mode ?? options.volatile ?? options.redact) !== undefined
  const recording = mayRecord && recordingFeature(settings, options)
  if (recording) features.push(recording)
  else if (options.allowUnexpected) features.push(() => PASS_THROUGH)
  const noting = options.check !== false && isCheckRunning() && notingFeature(settings, options)
  if (noting) features.push(noting)
  return new Engine(settings, features)
}
