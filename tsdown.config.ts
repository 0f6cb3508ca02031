import { defineConfig } from 'tsdown'
import { loadOnFirstUse, partEntries } from './scripts/load-on-first-use.mjs'

const code = (files) => (id) => files.test(id) && !id.endsWith('.d.ts')

// Each file costs about as much to load as 40 kB of code, so what nearly every test needs is kept in one.
const groups = [
  { name: 'interception', test: code(/drivers.src.interception/), priority: 1, minShareCount: 2 },
  {
    name: 'core',
    test: code(/stub:|notes.note\.ts|packages.(?:core.src.(?!csv)|mock|drivers.src.(?!interception))/),
    priority: 2,
    minShareCount: 2,
  },
]

// Loading is mostly scanning. Comments lengthen it, and one character beyond ASCII slows it for the whole file.
const quickToScan = {
  name: 'quick-to-scan',
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle).filter(({ fileName }) => fileName.endsWith('js'))) {
      chunk.code = chunk.code
        .replace(/^\t*\/\*\*(?:[^*]|\*(?!\/))*\*\/\n|^\/\/#(?:end)?region.*\n/gm, '')
        .replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
    }
  },
}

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
    plugins: [loadOnFirstUse(format), quickToScan],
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
