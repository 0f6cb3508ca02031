export default { test: { include: ['*.test.ts'], globalSetup: './check.mjs' } }
