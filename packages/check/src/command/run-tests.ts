import { spawn } from 'node:child_process'
import { constants } from 'node:os'
import { SqlMockError } from '@ts-sqlmock/core'
import { FOLDER_VARIABLE } from '../notes/note.ts'
import { ENDING_SIGNALS } from '../notes/notes-folder.ts'

export interface Ending {
  status: number
  /** This process was told to end, and has passed that on. */
  isInterrupted: boolean
}

const ECHO_MS = 1000

const statusOf = (signal: NodeJS.Signals): number => 128 + constants.signals[signal]

/** Runs the command with no shell, and with its mocks noting into the folder. */
export function runTests(
  [program, ...args]: readonly [string, ...string[]],
  folder: string,
): Promise<Ending> {
  const child = spawn(program, args, { stdio: 'inherit', env: { ...process.env, [FOLDER_VARIABLE]: folder } })
  let received: NodeJS.Signals | undefined
  let receivedAt = 0
  const passOn = (signal: NodeJS.Signals): void => {
    // npx passes Ctrl-C on as well, so only a later one is for a command that does not heed the first.
    if (received && performance.now() - receivedAt > ECHO_MS) child.kill('SIGKILL')
    if (received) return
    received = signal
    receivedAt = performance.now()
    child.kill(signal)
  }
  for (const signal of ENDING_SIGNALS) process.on(signal, passOn)
  return new Promise<Ending>((resolve, reject) => {
    child.on('error', (error: NodeJS.ErrnoException) => {
      const reason =
        error.code === 'ENOENT'
          ? 'there is no such program. No shell is used, so give it and each argument as a word of its own'
          : error.code
      reject(new SqlMockError(`${program} cannot be run: ${reason}.`))
    })
    child.on('exit', (code, signal) => {
      const ending = received ?? signal
      resolve({ status: ending ? statusOf(ending) : (code ?? 1), isInterrupted: received !== undefined })
    })
  }).finally(() => {
    for (const signal of ENDING_SIGNALS) process.off(signal, passOn)
  })
}
