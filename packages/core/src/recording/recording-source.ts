import { existsSync } from 'node:fs'
import type { RecordingSettings, Settings } from '../engine/settings.ts'
import type { AnswerSource } from '../engine/source.ts'
import { SqlMockError } from '../errors.ts'
import { oneOf } from './columns.ts'
import { readRecording } from './read-recording.ts'
import { Recorder } from './recorder.ts'
import { Replayer } from './replayer.ts'

/** A recorder or a replayer, as the mode and the file decide. */
export function recordingSource(settings: Settings, recording: RecordingSettings): AnswerSource {
  const { file, mode, redact } = recording
  if (mode === 'record') return new Recorder(settings.dialect, recording)
  if (!existsSync(file)) {
    const isCI = !/^(?:|0|false)$/i.test(process.env.CI ?? '')
    if (mode === 'auto' && !isCI) return new Recorder(settings.dialect, recording)
    throw new SqlMockError(
      `The recording ${file} does not exist${mode === 'auto' ? ', and with CI set none is made' : ''}. ` +
        'Run the test once with SQLMOCK_MODE=record, and commit the file.',
    )
  }
  const content = readRecording(file, settings.dialect)
  const isRedacted = oneOf(content.redact)
  const exposed = redact.filter((name) => !isRedacted(name))
  if (exposed.length > 0) {
    throw new SqlMockError(
      `The recording ${file} was made without redacting ${exposed.join(', ')}, and may hold those values. ` +
        'Record again: run the test with SQLMOCK_MODE=record.',
    )
  }
  return new Replayer(settings, recording, content)
}
