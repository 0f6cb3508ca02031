export { FaultSweepError, type Finding, type Problem } from './findings.ts'
export { type FaultOptions, sweep } from './sweep.ts'
