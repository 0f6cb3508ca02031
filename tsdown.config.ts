import { defineConfig } from 'tsdown'
import { loadOnFirstUse, partEntries } from './scripts/load-on-first-use.mjs'
import { quickToLoad } from './scripts/quick-to-load.mjs'

const code = (files) => (id) => files.test(id) && !id.endsWith('.d.ts')

// Each file costs about as much to load as 40 kB of code, so what nearly every test needs is kept in one.
const CORE =
  /stub:|notes.note\.ts|packages.(?:core.src.(?!csv)|mock|drivers.src.(?:usual-profile|real-database|lost-call|\w+.result))/
const groups = [
  { name: 'core', test: code(CORE), minShareCount: 2 },
  { name: 'stand-ins', test: code(/drivers.src.(?!interception)/), minShareCount: 2 },
  { name: 'interception', test: code(/drivers.src.interception/), minShareCount: 2 },
]

export default defineConfig(
  (['esm', 'cjs'] as const).map((format) => ({
    entry: format === 'cjs' ? ['src/*.ts', partEntries] : 'src/*.ts',
    format,
    target: 'node20',
    dts: { entry: 'src/*.ts' },
    fixedExtension: true,
    deps: {
      onlyBundle: ['csv-parse', 'pg-pool'],
      neverBundle: ['pg', 'mysql2', 'better-sqlite3', 'expect', /^vitest\//],
    },
    plugins: [loadOnFirstUse(format), quickToLoad],
    treeshake: { moduleSideEffects: false },
    outputOptions: (options, _, { cjsDts }) => ({
      ...options,
      exports: 'named',
      codeSplitting: cjsDts ? undefined : { groups },
    }),
    checks: { pluginTimings: false },
    logLevel: 'warn',
  })),
)
