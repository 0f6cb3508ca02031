import { setTimeout } from 'node:timers/promises'
import { connectTo } from '../support/databases.ts'

const WAITING = {
  postgres: 'SELECT 1 FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY(pg_blocking_pids(pid))',
  mysql: `SELECT 1 FROM information_schema.innodb_lock_waits JOIN information_schema.innodb_trx ON trx_id = blocking_trx_id
    WHERE trx_mysql_thread_id = connection_id()`,
}

/** Stands in where the application runs on no database. */
export const NO_RIVAL = { async run() {}, runOnceBlocking() {} }

/** Another client of the database, to provoke conflicts with. */
export async function connectRival(dialect, url) {
  const connection = await connectTo(dialect, url)
  let running = Promise.resolve()
  return {
    run: connection.run,
    /** Runs the text as soon as someone waits for a lock that the rival holds. */
    runOnceBlocking(text) {
      running = (async () => {
        // MariaDB refreshes these tables only when they have not been read for 100 ms.
        do await setTimeout(120)
        while ((await connection.run(WAITING[dialect])).length === 0)
        await connection.run(text)
      })()
      return running
    },
    close: () => running.finally(connection.close),
  }
}
