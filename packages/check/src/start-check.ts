import { captureCaller, SqlMockError } from '@ts-sqlmock/core'
import { Check } from './check.ts'
import { FOLDER_VARIABLE } from './notes/note.ts'
import type { CheckOptions } from './options.ts'

const VITEST = /[\\/]vitest[\\/]dist[\\/]/

/**
 * Has the mocks of this process, and of those that it starts, note their calls. It resolves to a function that has a
 * real database engine judge them, and throws if there are findings.
 * @example
 * // Vitest's globalSetup
 * export default () => startCheck({ schema: 'prisma/migrations' })
 */
export async function startCheck(options: CheckOptions): Promise<() => Promise<void>> {
  const check = new Check(options)
  const outer = process.env[FOLDER_VARIABLE]
  process.env[FOLDER_VARIABLE] = check.folder
  const isVitestSetup = !('__vitest_worker__' in globalThis) && VITEST.test(String(captureCaller().stack))
  let outcome: Promise<void> | undefined

  const finish = async (): Promise<void> => {
    if (outer === undefined) delete process.env[FOLDER_VARIABLE]
    else process.env[FOLDER_VARIABLE] = outer
    const report = await check.finish()
    if (report?.hasFindings) throw new SqlMockError(`The check has findings.\n\n${report}`)
    // Running only tests that use no database is no failure.
    console.log(report?.toString() ?? check.nothingSeen)
  }
  return () => {
    outcome ??= finish().catch((error) => {
      // Vitest only prints what a global teardown throws.
      if (isVitestSetup) process.exitCode ||= 1
      throw error
    })
    return outcome
  }
}
