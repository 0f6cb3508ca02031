import { messageOf, withoutCredentials } from '@ts-sqlmock/core'
import { Check } from '../check.ts'
import { printable } from '../show-sql.ts'
import { HELP, readArguments } from './arguments.ts'
import { runTests } from './run-tests.ts'

const FINDINGS = 1
const NOT_MADE = 2

/** The `ts-sqlmock` command. It resolves to the exit status. */
export async function main(argv: readonly string[]): Promise<number> {
  let check: Check | undefined
  let status = 0
  try {
    const invocation = readArguments(argv)
    if (!invocation) {
      console.log(HELP)
      return 0
    }
    check = new Check(invocation.options)
    const ending = await runTests(invocation.command, check.folder)
    status = ending.status
    // An engine that is still starting is not waited for.
    if (ending.isInterrupted) process.exit(status)
    const report = await check.finish()
    if (!report) throw new Error(check.nothingSeen)
    console.log(`\n${report}`)
    return status || (report.hasFindings ? FINDINGS : 0)
  } catch (error) {
    console.error(`ts-sqlmock: ${printable(withoutCredentials(messageOf(error)))}`)
    await check?.abandon()
    return status || NOT_MADE
  }
}
