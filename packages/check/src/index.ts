export { main } from './command/main.ts'
export { startCheck } from './start-check.ts'
