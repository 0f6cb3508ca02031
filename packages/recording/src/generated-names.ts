import { type Dialect, isPlainObject, readStatement, type Statement, type Token } from '@ts-sqlmock/core'
import type { RecordedCall } from './recording.ts'
import { mapFields } from './stored-value.ts'

/** By a recorded name, the one that stands for it in this run. */
export type Renamings = Map<string, string>

const MAY_MAKE_OR_END = /\b(?:create|drop|rename|declare|prepare)\b/i
const KINDS = ['table', 'view', 'index', 'schema', 'database', 'sequence', 'function', 'type']
const FILLERS = ['if', 'not', 'exists', 'concurrently']

/**
 * The names that a run makes up for what it alone uses: a cursor, a temporary table, or something that it creates
 * and then drops or renames. Under another name throughout, it is the same program.
 */
export class GeneratedNames {
  /** By name, the part before the first word with a digit, which has to stay. */
  readonly #stems = new Map<string, string>()
  /** The names that stay as they are. */
  readonly #taken = new Set<string>()
  readonly #renamings: Renamings = new Map()

  constructor(calls: readonly RecordedCall[], dialect: Dialect) {
    const texts = calls.flatMap(({ sql }) => sql ?? [])
    const read = (sql: string): Statement => readStatement(sql, dialect)
    for (const name of shortLivedIn(texts.filter((sql) => MAY_MAKE_OR_END.test(sql)).map(read))) {
      const at = name.search(/[a-z\d]*\d/i)
      if (at >= 0) this.#stems.set(name, name.slice(0, at))
    }
    if (this.isEmpty) return
    for (const { type, text } of texts.flatMap((sql) => read(sql).tokens))
      if (type === 'name' && !this.#stems.has(text)) this.#taken.add(text)
  }

  get isEmpty(): boolean {
    return this.#stems.size === 0
  }

  /** What the names that are new in this call would have become, if the call that was sent is this one. */
  propose(recorded: readonly unknown[], sent: readonly unknown[]): Renamings {
    const proposed: Renamings = new Map()
    recorded.forEach((name, index) => {
      const other = sent[index]
      if (typeof name !== 'string' || typeof other !== 'string') return
      const stem = this.#renamings.has(name) || proposed.has(name) ? undefined : this.#stems.get(name)
      const isFree = !this.#taken.has(other) && ![...proposed.values()].includes(other)
      if (stem !== undefined && other.startsWith(stem) && /^[\w-]+$/.test(other) && isFree)
        proposed.set(name, other)
    })
    return proposed
  }

  accept(proposed: Renamings): void {
    for (const [name, other] of proposed) this.#renamings.set(name, other)
  }

  /** Data with this run's names in it, within longer texts too. */
  current<T>(data: T, proposed?: Renamings): T {
    const renamings = new Map([...this.#renamings, ...(proposed ?? [])])
    if (renamings.size === 0) return data
    const names = [...renamings.keys()].sort((a, b) => b.length - a.length)
    const pattern = new RegExp(`(?<![a-zA-Z\\d])(?:${names.join('|')})(?![a-zA-Z\\d])`, 'g')
    const rename = (value: unknown): unknown => {
      if (typeof value === 'string') return value.replace(pattern, (name) => renamings.get(name) as string)
      if (Array.isArray(value)) return value.map(rename)
      return isPlainObject(value) && Object.getOwnPropertySymbols(value).length === 0
        ? mapFields(value, rename)
        : value
    }
    return rename(data) as T
  }
}

function shortLivedIn(statements: readonly Statement[]): string[] {
  const created = new Set<string>()
  const names: string[] = []
  for (const statement of statements) {
    for (const { tokens } of statement.isScript
      ? statement.parts.map((part) => part.statement)
      : [statement]) {
      const verb = tokens[0]?.word
      const kind = tokens.slice(0, 5).findIndex(({ word }) => KINDS.includes(word))
      const isOfSession = verb === 'declare' || verb === 'prepare'
      const name = isOfSession ? tokens[1] : kind > 0 ? nameAfter(tokens, kind) : undefined
      if (name?.type !== 'name' || !/^[\w-]+$/.test(name.text)) continue
      const isTemporary = tokens.slice(0, kind).some(({ word }) => word === 'temp' || word === 'temporary')
      const next = tokens.indexOf(name) + 1
      const ends =
        verb === 'drop' ||
        verb === 'rename' ||
        (tokens[next]?.word === 'rename' && tokens[next + 1]?.word === 'to')
      if (isOfSession || (verb === 'create' && isTemporary) || (ends && created.has(name.text)))
        names.push(name.text)
      else if (verb === 'create') created.add(name.text)
    }
  }
  return names
}

function nameAfter(tokens: readonly Token[], index: number): Token | undefined {
  return tokens.slice(index + 1, index + 6).find(({ word }) => !FILLERS.includes(word))
}
