/** The most that the mock accepts. Each is far above real use; past it the refusal is immediate. */
export const LIMITS: Readonly<
  Record<'statementLength' | 'valueDepth' | 'csvSize' | 'recordingSize', number>
> = {
  statementLength: 16 * 1024 * 1024,
  valueDepth: 256,
  csvSize: 64 * 1024 * 1024,
  recordingSize: 256 * 1024 * 1024,
}
