// Loaded when a recording needs them: importing either would slow every test file that has none.

export function fileSystem(): typeof import('node:fs') {
  return process.getBuiltinModule('node:fs')
}

export function crypto(): typeof import('node:crypto') {
  return process.getBuiltinModule('node:crypto')
}
