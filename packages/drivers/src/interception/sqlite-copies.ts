import type { DriverDescription } from './intercept-copies.ts'
import { ownValue } from './loaded-modules.ts'

/** A copy of better-sqlite3: its native addon. Whatever JavaScript builds on it, bundled or loaded anew, opens files there. */
export interface SqliteCopy {
  Database: new (...args: never[]) => object
}

const CLASSES = ['Database', 'Statement', 'StatementIterator', 'Backup']

/** How better-sqlite3's copies are found. */
export const SQLITE_COPIES: Omit<DriverDescription<SqliteCopy>, 'patch'> = {
  name: 'better-sqlite3',
  dialect: 'sqlite',
  files: /\.node$/,
  copiesIn: ({ exports }) =>
    CLASSES.every((name) => typeof ownValue(exports, name) === 'function') ? [exports as SqliteCopy] : [],
  identify: (addon) => addon,
}
