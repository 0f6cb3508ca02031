import type { RecordingSettings, Settings } from '../engine/settings.ts'
import type { AnswerSource } from '../engine/source.ts'

export function recordingSource(_settings: Settings, _recording: RecordingSettings): AnswerSource {
  throw new Error('Recording is not built yet')
}
