/** A message of PostgreSQL's extended protocol, by the name that both pg and PGlite have for it. */
export type Step =
  | ['parse', { text: string; types?: readonly number[] }]
  | ['describe', { type: 'S' | 'P' }]
  | ['bind', { values: readonly (string | Buffer | null)[] }]
  | ['execute', Record<string, never>]

export interface ServerError {
  message: string
  code?: string
  hint?: string
  /** What the server was doing: reading a parameter, or running a function. */
  where?: string
}

export interface Message extends Partial<ServerError> {
  name: string
  dataTypeIDs?: number[]
  fields?: unknown[]
  text?: string
}

export interface RawField {
  name: string
  dataTypeID: number
}

/** A connection to PostgreSQL, embedded or not. */
export interface Wire {
  /** Sends the steps and a Sync, and gives all that comes back. */
  exchange(steps: readonly Step[]): Promise<Message[]>
  close(): Promise<void>
}

export function errorIn(messages: readonly Message[]): ServerError | undefined {
  return messages.find(({ name }) => name === 'error') as ServerError | undefined
}

export function fieldsIn(messages: readonly Message[]): RawField[] | undefined {
  return messages.find(({ name }) => name === 'rowDescription')?.fields as RawField[] | undefined
}

export function rowsIn(messages: readonly Message[]): (string | null)[][] {
  return messages.filter(({ name }) => name === 'dataRow').map(({ fields }) => fields as (string | null)[])
}

/** The steps that really run a statement. They are never for one that a test has sent. */
export function running(text: string, values: readonly (string | Buffer | null)[] = []): Step[] {
  return [
    ['parse', { text }],
    ['bind', { values }],
    ['describe', { type: 'P' }],
    ['execute', {}],
  ]
}

export async function run(wire: Wire, steps: readonly Step[]): Promise<Message[]> {
  const messages = await wire.exchange(steps)
  const error = errorIn(messages)
  if (error) throw error
  return messages
}

/** The rows of one of the check's own queries, as objects. */
export async function select<Row>(wire: Wire, sql: string): Promise<Row[]> {
  const [row] = rowsIn(await run(wire, running(`SELECT json_agg(found) FROM (${sql}) found`)))
  return JSON.parse(row?.[0] ?? '[]')
}
