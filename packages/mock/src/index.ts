export { createMock, withMock } from './create-mock.ts'
export type { MockOptions } from './options.ts'
export { type SweepOptions, sweepFaults } from './sweep-faults.ts'
export { transcript } from './transcript.ts'
