import {
  type Answer,
  type Dialect,
  failWith,
  type RecordedError,
  readStatement,
  type Statement,
  type Token,
} from '@ts-sqlmock/core'
import {
  type ColumnTest,
  columnOfLiteral,
  isLiteral,
  mapCells,
  oneOf,
  resultColumnsAmong,
} from './columns.ts'
import { withBodiesOpen } from './function-bodies.ts'
import { GeneratedNames, type Renamings } from './generated-names.ts'
import type { RecordedCall, Recording } from './recording.ts'
import { type Replacements, VolatileValues } from './volatile-values.ts'

/** What a statement must have as its arguments to be the recorded one. */
export interface Fit {
  args: readonly unknown[]
  proposed: Replacements
  renamings?: Renamings
}

/** Compares calls with recorded ones, and gives their answers, allowing for volatile and redacted values and generated names. */
export class CallReplay {
  readonly #dialect: Dialect
  readonly #isVolatile: ColumnTest
  readonly #names: GeneratedNames
  readonly #values: VolatileValues | undefined

  constructor({ dialect, redact, calls }: Recording, volatile: readonly string[]) {
    this.#dialect = dialect
    this.#isVolatile = oneOf([...volatile, ...redact])
    this.#names = new GeneratedNames(calls, dialect)
    if (volatile.length + redact.length === 0) return
    this.#values = new VolatileValues(this.#isVolatile, redact.length > 0)
    for (const call of calls) this.#survey(call, this.#values)
  }

  /** Whether a call's right arguments are known only once it has come. */
  get hasOpenArgs(): boolean {
    return this.#values !== undefined || !this.#names.isEmpty
  }

  /** Undefined if the SQL is another. Spacing and comments do not count. */
  fit(call: RecordedCall, sent: Statement, args: readonly unknown[]): Fit | undefined {
    const names = this.#names
    const statement = withBodiesOpen(sent)
    if (names.isEmpty) return this.#fitValues(call, statement, args)
    const texts = ({ tokens }: Statement): string[] => tokens.map(({ text }) => text)
    const renamings = names.propose(
      [...texts(this.#statementOf(call)), ...call.args],
      [...texts(statement), ...args],
    )
    const renamed = names.current({ sql: call.sql, args: call.args }, renamings)
    const fit = this.#fitValues({ ...call, ...renamed }, statement, args)
    return fit && { ...fit, renamings }
  }

  #fitValues(call: RecordedCall, statement: Statement, args: readonly unknown[]): Fit | undefined {
    const values = this.#values
    const proposed: Replacements = new Map()
    if (!values && call.sql === statement.sql) return { args: call.args, proposed }
    const recorded = this.#statementOf(call)
    const { tokens } = statement
    if (recorded.tokens.length !== tokens.length) return undefined
    const volatileArgs = this.#volatileArgs(recorded)
    const expectedArgs = (): readonly unknown[] =>
      values
        ? call.args.map((value, at) => values.expected(value, args[at], volatileArgs[at] === true, proposed))
        : call.args
    const agrees = (token: Token, index: number): boolean => {
      const sent = tokens[index] as Token
      if (!isLiteral(token) || !isLiteral(sent)) return isSameToken(token, sent)
      if (!values) return token.key === sent.key
      const isVolatile = this.#isVolatile(columnOfLiteral(recorded, token))
      return (
        token.type === sent.type && values.expected(token.text, sent.text, isVolatile, proposed) === sent.text
      )
    }
    if (values) {
      // Twice, since a value may be used before the place that makes it known.
      expectedArgs()
      recorded.tokens.forEach(agrees)
    }
    return recorded.tokens.every(agrees) ? { args: expectedArgs(), proposed } : undefined
  }

  /** The answer to a call that has been taken as this recorded one. It throws a recorded error. */
  answer(call: RecordedCall, fit: Fit | undefined): Answer {
    const values = this.#values
    if (fit) values?.accept(fit.proposed)
    if (fit?.renamings) this.#names.accept(fit.renamings)
    const { answer, error } = this.#names.current(call)
    if (error)
      throw failWith({ kind: 'recorded', error: (values?.current(error, false) as RecordedError) ?? error })
    if (!values) return answer
    const current = mapCells(answer, this.#statementOf(call), this.#isVolatile, (value, isVolatile) =>
      values.current(value, isVolatile),
    )
    const insertId = values.current(answer.insertId, this.#isVolatile('id')) as Answer['insertId']
    return { ...current, insertId }
  }

  #survey(call: RecordedCall, values: VolatileValues): void {
    const statement = this.#statementOf(call)
    const volatileArgs = this.#volatileArgs(statement)
    call.args.forEach((value, index) => {
      values.survey(value, volatileArgs[index] === true, 'code')
    })
    for (const token of statement.tokens.filter(isLiteral))
      values.survey(token.text, this.#isVolatile(columnOfLiteral(statement, token)), 'code')
    if (statement.type.verb === 'insert') values.survey(call.answer.insertId, true, 'database')
    for (const set of call.answer.resultSets) {
      const among = resultColumnsAmong(this.#isVolatile, set, statement)
      set.columns.forEach(({ name }, index) => {
        const mayBeId = among[index] === true || /id$/i.test(name)
        for (const row of set.rows) values.survey(row[index], mayBeId, 'database')
      })
    }
  }

  #statementOf({ sql = '' }: RecordedCall): Statement {
    return withBodiesOpen(readStatement(sql, this.#dialect))
  }

  #volatileArgs(statement: Statement): (boolean | undefined)[] {
    return statement.namesOfArgs.map((names) => names?.some(this.#isVolatile))
  }
}

function isSameToken(recorded: Token, sent: Token): boolean {
  const isCaseFree = !recorded.quoted && recorded.type !== 'placeholder'
  return (
    recorded.key === sent.key &&
    (isCaseFree || recorded.text === sent.text) &&
    String(recorded.qualifiers) === String(sent.qualifiers)
  )
}
