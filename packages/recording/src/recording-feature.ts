import { type Feature, type FeatureMaker, type RunView, type Settings, SqlMockError } from '@ts-sqlmock/core'
import { fileSystem } from './built-ins.ts'
import { oneOf } from './columns.ts'
import { type RecordingOptions, type RecordingSettings, readRecordingSettings } from './options.ts'
import { readRecording } from './read-recording.ts'
import { Recorder } from './recorder.ts'
import { Replayer } from './replayer.ts'

/** For each test a recorder or a replayer, as the mode and the file decide. Undefined with no `recording`. */
export function recordingFeature(settings: Settings, options: RecordingOptions): FeatureMaker | undefined {
  const recording = readRecordingSettings(options)
  return recording && ((run) => recorderOrReplayer(run, settings, recording))
}

function recorderOrReplayer(run: RunView, settings: Settings, recording: RecordingSettings): Feature {
  const { file, mode, redact } = recording
  if (mode === 'record') return new Recorder(run, settings.dialect, recording)
  if (!fileSystem().existsSync(file)) {
    const isCI = !/^(?:|0|false)$/i.test(process.env.CI ?? '')
    if (mode === 'auto' && !isCI) return new Recorder(run, settings.dialect, recording)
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
  return new Replayer(run, settings, recording, content)
}
