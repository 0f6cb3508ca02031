import type { EventEmitter } from 'node:events'
import type { Engine } from '../engine.ts'
import { requirePeer } from '../peer.ts'
import { openPostgres } from './postgres-engine.ts'
import type { Message, Step, Wire } from './wire.ts'

type Protocol = EventEmitter & Record<Step[0] | 'sync', (options?: object) => void>

interface Client extends EventEmitter {
  connection: Protocol
  connect(): Promise<unknown>
  query(submittable: object): void
  end(): Promise<void>
}

const CONNECT_MS = 15_000
const ANSWERS = ['parameterDescription', 'rowDescription', 'dataRow']
const ignore = (): void => {}

export async function connectToPostgres(url: string): Promise<Engine> {
  const pg = requirePeer<{ Client: new (config: object) => Client }>(
    'pg',
    'Checking on a PostgreSQL server',
  ).exports
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: CONNECT_MS })
  // A lost connection fails the exchange that is under way, or the next.
  client.on('error', ignore)
  try {
    await client.connect()
    return await openPostgres(wireOf(client))
  } catch (error) {
    await client.end().catch(ignore)
    throw error
  }
}

// pg lets an object with `submit` write the protocol itself, as its cursors do.
function wireOf(client: Client): Wire {
  let messages: Message[] = []
  for (const name of ANSWERS) client.connection.on(name, (message) => messages.push(message))
  return {
    exchange: (steps) =>
      new Promise((resolve, reject) => {
        messages = []
        client.query({
          submit(connection: Protocol) {
            for (const [name, options] of steps) connection[name](options)
            connection.sync()
          },
          handleError: (error: Message) =>
            error.name === 'error' ? resolve([...messages, error]) : reject(error),
          handleReadyForQuery: () => resolve(messages),
          handleRowDescription: ignore,
          handleDataRow: ignore,
          handleCommandComplete: ignore,
          handleEmptyQuery: ignore,
        })
      }),
    close: () => client.end(),
  }
}
