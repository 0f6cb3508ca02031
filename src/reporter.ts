// Vitest loads a reporter that is given by name through its default export.
export { type ReporterOptions, SpecReporter, SpecReporter as default } from '@ts-sqlmock/runners/reporter'
