import type { Column } from '../answers/answer.ts'

export interface CSVOptions {
  parse?: (text: string, column: string) => unknown
}

export function readCSV(
  _input: string | Uint8Array,
  _options: CSVOptions,
  _columns?: readonly Column[],
): { columns: Column[]; rows: unknown[][] } {
  throw new Error('CSV is not built yet')
}
