import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const at = (path) => fileURLToPath(new URL(path, import.meta.url))

// The project's own tests run on the source. The examples import the built package by name, as users do.
const source = [
  { find: /^ts-sqlmock$/, replacement: at('src/index.ts') },
  { find: /^ts-sqlmock\/(.+)$/, replacement: at('src/$1.ts') },
  { find: /^@ts-sqlmock\/runners\/(.+)$/, replacement: at('packages/runners/src/$1.ts') },
  { find: '@ts-sqlmock/check/noting', replacement: at('packages/check/src/notes/index.ts') },
  { find: /^@ts-sqlmock\/(.+)$/, replacement: at('packages/$1/src/index.ts') },
]
const server = { deps: { external: [/\/generated\//, /\/dist\//] } }
const packed = 'test/packed/**/*.test.ts'
const ignored = ['**/node_modules/**', '**/fixtures/**']

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      {
        resolve: { alias: source },
        test: {
          name: 'source',
          // Loading the ORMs anew for each file would take as long as the tests do. So no file may leave a trace.
          isolate: false,
          include: ['packages/**/*.test.ts', 'test/**/*.test.ts'],
          exclude: [...ignored, packed],
          testTimeout: 30_000,
          hookTimeout: 60_000,
          server,
        },
      },
      {
        test: {
          name: 'examples',
          include: ['examples/**/*.test.ts'],
          exclude: ignored,
          testTimeout: 30_000,
          server,
        },
      },
      {
        test: {
          name: 'packed',
          globalSetup: 'test/packed/pack.ts',
          include: [packed],
          exclude: ignored,
          testTimeout: 300_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
})
