import { type DatabaseConnection, SingleConnectionProvider } from 'kysely'
import { KyselyConnection } from './kysely-connection.ts'

type Consumer<T> = (connection: DatabaseConnection) => Promise<T>

const WAITING = { sql: 'a statement of the same transaction or connection' }
// Not a WeakMap: its values outlive the quick collections, and each holds a whole test.
const CONNECTION = Symbol('connection')
let isWatching = false

/**
 * Within a transaction Kysely itself keeps a statement waiting while a stream is open, so a wait that never ends
 * would not reach the driver. This lets it fail. A connection that is not a mock's is left as it is.
 */
export function watchWaitsForStreams(): void {
  if (isWatching) return
  isWatching = true
  const provide = SingleConnectionProvider.prototype.provideConnection<unknown>
  function provideConnection(this: SingleConnectionProvider, consumer: Consumer<unknown>): Promise<unknown> {
    const known: DatabaseConnection | undefined = Reflect.get(this, CONNECTION)
    if (!known) {
      return provide.call(this, (connection) => {
        Reflect.set(this, CONNECTION, connection)
        return consumer(connection)
      })
    }
    const free = known instanceof KyselyConnection ? known.connection?.afterStream(WAITING) : undefined
    if (!free) return provide.call(this, consumer)
    const outcome = provide.call(this, (connection) => free.then(() => consumer(connection)))
    return Promise.all([outcome, free]).then(([result]) => result)
  }
  Object.assign(SingleConnectionProvider.prototype, { provideConnection })
}
