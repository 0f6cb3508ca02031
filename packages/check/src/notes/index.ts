export { isCheckRunning } from './note.ts'
export { notingFeature } from './noting.ts'
