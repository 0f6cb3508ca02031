import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { NotedOptions } from './note.ts'
import { type Kind, kindOf } from './noted-value.ts'

type Parser = (text: string) => unknown

interface PgTypes {
  /** Only pg's global parsers have it. */
  builtins?: object
  getTypeParser(id: number, format: 'text'): Parser
}

const DATE = 1082

/** For each common type its id, what the drivers give for it, and texts to try a parser on. */
const SAMPLES: readonly (readonly [number, Kind, ...string[]])[] = [
  [16, 'boolean', 't'],
  [17, 'buffer', '\\x01'],
  [20, 'string', '1', '9007199254740993'],
  [21, 'number', '1'],
  [23, 'number', '1'],
  [700, 'number', '1.5'],
  [701, 'number', '1.5'],
  [DATE, 'date', '2024-02-01'],
  [1114, 'date', '2024-02-01 13:45:00'],
  [1184, 'date', '2024-02-01 13:45:00+00'],
  [1700, 'string', '1', '1.5', '12345678901234567890.123456789'],
  [2950, 'string', '00000000-0000-4000-8000-000000000000'],
]

const kindsByParser = new Map<number, WeakMap<Parser, Kind | 'any'>>(
  SAMPLES.map(([id]) => [id, new WeakMap()]),
)
let pgTypes: { path: string; cache: NodeJS.Require['cache'] } | null | undefined

/** What these parsers give, where that is not the usual. */
export function tryParsers(parserOf: (id: number) => Parser | undefined): NotedOptions['parsed'] {
  let parsed: NotedOptions['parsed']
  for (const sample of SAMPLES) {
    const [id, usual] = sample
    const parser = parserOf(id)
    if (typeof parser !== 'function') continue
    const known = kindsByParser.get(id)
    const kind = known?.get(parser) ?? kindGivenBy(parser, sample.slice(2) as string[])
    known?.set(parser, kind)
    if (kind !== usual) parsed = { ...parsed, [id]: kind }
  }
  return parsed
}

/** The same for pg: `types` is the option of that name, and `ofClient` what a client has made of it. */
export function tryPgParsers(types: unknown, ofClient: unknown): NotedOptions['parsed'] {
  const { text = {}, _types } = Object(ofClient) as { text?: Record<number, Parser>; _types?: PgTypes }
  const given = ((types as PgTypes | undefined) ?? _types ?? globalPgTypes()) as Partial<PgTypes> | undefined
  const hasOwn = Object.keys(text).length > 0 || (given !== undefined && !given.builtins)
  const parsed = tryParsers((id) => text[id] ?? given?.getTypeParser?.(id, 'text'))
  // Sequelize gets its parser, which leaves a date as text, only once a real server has told it the ids.
  if (given?.getTypeParser?.name === 'bound getTypeParser') return { [DATE]: 'any', ...parsed }
  return parsed ?? (hasOwn ? {} : undefined)
}

/** The parsers that `pg.types.setTypeParser` changes, if the application has loaded pg. */
function globalPgTypes(): PgTypes | undefined {
  if (pgTypes === undefined) {
    try {
      const require = createRequire(createRequire(join(process.cwd(), 'index.js')).resolve('pg'))
      pgTypes = { path: require.resolve('pg-types'), cache: require.cache }
    } catch {
      pgTypes = null
    }
  }
  return pgTypes?.cache[pgTypes.path]?.exports
}

function kindGivenBy(parser: Parser, texts: readonly string[]): Kind | 'any' {
  try {
    const [first, ...others] = texts.map((text) => kindOf(parser(text)))
    return first && others.every((kind) => kind === first) ? first : 'any'
  } catch {
    return 'any'
  }
}
