export { RECORDING_OPTIONS, type RecordingMode, type RecordingOptions } from './options.ts'
export { recordingFeature } from './recording-feature.ts'
export { type ToCodeOptions, toCode } from './to-code.ts'
