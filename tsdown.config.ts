import { defineConfig } from 'tsdown'

export default defineConfig({
  entry: 'src/*.ts',
  format: ['esm', 'cjs'],
  target: 'node20',
  dts: true,
  fixedExtension: true,
  deps: { onlyBundle: ['csv-parse', 'pg-pool'], neverBundle: ['pg', 'mysql2', 'better-sqlite3', 'expect', /^vitest\//] },
  outputOptions: { exports: 'named' },
  logLevel: 'warn',
})
