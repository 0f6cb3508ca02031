import { splitAlias } from './alias.ts'
import type { Dialect } from './dialect.ts'
import { closingOf, firstSelectList } from './select-list.ts'
import { splitAt, type Token, words } from './token.ts'

/** A related row that the statement packs into a JSON array, one value for each column, as Drizzle's `with` does. */
export interface PackedRow {
  /** Whether the column holds a list of such rows. */
  isList: boolean
  dialect: Dialect
  members: readonly PackedMember[]
}

export interface PackedMember {
  /** A column's name, or a nested relation's. */
  name: string | undefined
  nested: PackedRow | undefined
}

const PACKERS = words('json_build_array jsonb_build_array json_array')
const GATHERERS = words('json_agg jsonb_agg json_arrayagg json_group_array')
const DEEPEST = 12

/** Reads what the JSON in a statement's result is made of. */
export class JsonShapes {
  readonly #tokens: readonly Token[]
  readonly #dialect: Dialect
  /** By alias, the subqueries of the statement. */
  readonly #subqueries = new Map<string, [number, number]>()

  constructor(tokens: readonly Token[], dialect: Dialect) {
    this.#tokens = tokens
    this.#dialect = dialect
    const open: number[] = []
    tokens.forEach(({ word }, at) => {
      if (word === '(') open.push(at)
      const start = word === ')' ? open.pop() : undefined
      const alias = tokens[tokens[at + 1]?.word === 'as' ? at + 2 : at + 1]
      // The outermost of one alias ends last.
      if (start !== undefined && alias?.type === 'name' && tokens[start + 1]?.word === 'select')
        this.#subqueries.set(alias.key, [start + 1, at])
    })
  }

  static areIn(tokens: readonly Token[]): boolean {
    return tokens.some(({ word }) => PACKERS.has(word) || GATHERERS.has(word))
  }

  /** Whether the expression gathers rows into a JSON list. */
  isList(expression: readonly Token[]): boolean {
    return this.#resolve(expression)[0]
      .slice(0, 5)
      .some(({ word }) => GATHERERS.has(word))
  }

  packedRowOf(given: readonly Token[], depth = 0): PackedRow | undefined {
    const [expression, alias] = this.#resolve(given)
    const at = expression.findIndex(({ word }) => !GATHERERS.has(word) && word !== 'coalesce' && word !== '(')
    if (depth > DEEPEST || !PACKERS.has(expression[at]?.word ?? '')) return undefined
    const members = splitAt(expression.slice(at + 2, closingOf(expression, at + 1)), ',').map((item) => {
      const nested = this.packedRowOf(item, depth + 1)
      // A nested relation's alias is its parent's, and its own name.
      const relation = nested && this.#resolve(item)[1]?.slice((alias?.length ?? -1) + 1)
      return { name: nested ? relation : item.length === 1 ? item[0]?.text : undefined, nested }
    })
    return { isList: this.isList(given), dialect: this.#dialect, members }
  }

  /** The expression that a subquery's column or a scalar subquery stands for, and the alias of its rows. */
  #resolve(expression: readonly Token[]): [readonly Token[], string | undefined] {
    const [first, second] = expression
    if (first?.word === 'coalesce' && expression[2]?.word === '(' && expression[3]?.word === 'select')
      return this.#resolve(expression.slice(2, closingOf(expression, 2) + 1))
    const place = expression.length === 1 ? this.#subqueries.get(first?.qualifiers?.at(-1) ?? '') : undefined
    const isScalar = first?.word === '(' && second?.word === 'select'
    const query = place ? this.#tokens.slice(...place) : isScalar ? expression.slice(1, -1) : undefined
    const items = (query && firstSelectList(query)) ?? []
    const item = items.find((candidate) => isScalar || candidate.at(-1)?.key === first?.key)
    if (!query || !item) return [expression, undefined]
    return [
      splitAlias(item, this.#dialect)[0],
      aliasOfSource(query, query.indexOf(items.at(-1)?.at(-1) as Token) + 2),
    ]
  }
}

function aliasOfSource(query: readonly Token[], source: number): string | undefined {
  const after = closingOf(query, source) + 1
  return query[query[after]?.word === 'as' ? after + 1 : after]?.text
}
