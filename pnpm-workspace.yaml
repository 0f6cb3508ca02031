packages:
  - packages/*
  - examples
  - test

onlyBuiltDependencies:
  - better-sqlite3

# The root package is the published one and lists no heavy dependency, so its optional peers and
# the tools that run from the root are lifted out of test/.
publicHoistPattern:
  - knex
  - kysely
  - pg
  - mysql2
  - better-sqlite3
  - "@types/pg"
  - "@types/better-sqlite3"
  - vitest
  - "@jest/globals"
  - expect
  - "@biomejs/biome"

autoInstallPeers: false
