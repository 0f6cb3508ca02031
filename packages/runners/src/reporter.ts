import { relative } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import type { Reporter, TestCase, TestModule, TestSuite } from 'vitest/node'

/** The options of the reporter. */
export interface ReporterOptions {
  /** Default: standard output. */
  out?: { write(text: string): unknown; isTTY?: boolean }
}

interface ReportedError {
  name?: string
  message?: string
  stack?: string
  diff?: string
  cause?: unknown
}

const COLOURS = { red: 31, green: 32, cyan: 36, grey: 90 }

/**
 * A Vitest reporter in Mocha's style: the suites as a tree, and under each test the SQL that its `useMock()` saw.
 * @example export default defineConfig({ test: { reporters: ['ts-sqlmock/reporter'] } })
 */
export class SpecReporter implements Reporter {
  readonly #out: NonNullable<ReporterOptions['out']>
  readonly #hasColour: boolean
  #failures: { title: string; errors: readonly ReportedError[] }[] = []
  #passing = 0
  #pending = 0
  #startedAt = Date.now()

  constructor({ out = process.stdout }: ReporterOptions = {}) {
    if (typeof out?.write !== 'function')
      throw new TypeError("The reporter's option out must be a writable stream.")
    this.#out = out
    this.#hasColour = out.isTTY === true && !process.env.NO_COLOR
  }

  onTestRunStart(): void {
    this.#failures = []
    this.#passing = 0
    this.#pending = 0
    this.#startedAt = Date.now()
  }

  onUserConsoleLog({ content }: { content: string }): void {
    this.#print(0, content.trimEnd())
  }

  onTestModuleEnd(module: TestModule): void {
    this.#print(0, '')
    this.#printSuite(module, relative(module.project.config.root, module.moduleId), 1, [])
  }

  onTestRunEnd(modules: readonly TestModule[], unhandled: readonly ReportedError[]): void {
    if (unhandled.length > 0) this.#failures.push({ title: 'Unhandled errors', errors: unhandled })
    this.#print(0, '')
    if (modules.length === 0) this.#print(1, 'No test files were found.')
    this.#print(
      1,
      `${this.#paint('green', `${this.#passing} passing`)} ${this.#paint('grey', `(${Date.now() - this.#startedAt}ms)`)}`,
    )
    if (this.#pending > 0) this.#print(1, this.#paint('cyan', `${this.#pending} pending`))
    if (this.#failures.length > 0) this.#print(1, this.#paint('red', `${this.#failures.length} failing`))
    this.#failures.forEach(({ title, errors }, index) => {
      this.#print(0, '')
      this.#print(1, `${index + 1}) ${title}`)
      for (const error of errors) this.#printError(error, 0)
    })
    this.#print(0, '')
  }

  #printSuite(suite: TestModule | TestSuite, name: string, depth: number, path: readonly string[]): void {
    this.#print(depth, name)
    const errors = suite.errors()
    if (errors.length > 0) this.#fail('the suite itself', errors, depth + 1, [...path, name])
    for (const child of suite.children) {
      if (child.type === 'suite') this.#printSuite(child, child.name, depth + 1, [...path, name])
      else this.#printTest(child, depth + 1, [...path, name])
    }
  }

  #printTest(test: TestCase, depth: number, path: readonly string[]): void {
    const result = test.result()
    if (result.state === 'failed') this.#fail(test.name, result.errors, depth, path)
    else if (result.state === 'passed') {
      this.#passing++
      this.#print(depth, `${this.#paint('green', '✓')} ${test.name}`)
    } else {
      this.#pending++
      this.#print(depth, this.#paint('cyan', `- ${test.name}`))
    }
    const sql: unknown = Reflect.get(test.meta(), 'sql')
    if (Array.isArray(sql)) for (const line of sql) this.#print(depth + 2, this.#paint('grey', String(line)))
  }

  #fail(name: string, errors: readonly ReportedError[], depth: number, path: readonly string[]): void {
    const number = this.#failures.push({ title: [...path, name].join(' > '), errors })
    this.#print(depth, this.#paint('red', `✗ ${number}) ${name}`))
  }

  #printError({ name = 'Error', message = '', stack = '', diff, cause }: ReportedError, depth: number): void {
    const frames = stack
      .split('\n')
      .filter((line) => /^\s+at /.test(line) && !/node_modules|\(node:|at node:|<anonymous>\)$/.test(line))
    this.#print(0, '')
    this.#print(3, this.#paint('red', `${depth > 0 ? 'Caused by ' : ''}${name}: ${message}`))
    if (diff) this.#print(3, `\n${diff}`)
    for (const frame of frames) this.#print(4, this.#paint('grey', frame.trim()))
    if (cause && typeof cause === 'object' && depth < 5) this.#printError(cause, depth + 1)
  }

  #paint(colour: keyof typeof COLOURS, text: string): string {
    return `\u001b[${COLOURS[colour]}m${text}\u001b[0m`
  }

  #print(depth: number, text: string): void {
    const shown = this.#hasColour ? text : stripVTControlCharacters(text)
    this.#out.write(`${shown.replace(/^(?=.)/gm, '  '.repeat(depth))}\n`)
  }
}
