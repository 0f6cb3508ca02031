import { defineConfig } from 'tsdown'

export default defineConfig({
  entry: 'src/*.ts',
  format: ['esm', 'cjs'],
  target: 'node20',
  dts: true,
  fixedExtension: true,
  deps: { onlyBundle: ['csv-parse'] },
  logLevel: 'warn',
})
