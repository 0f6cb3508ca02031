import type { SessionSettings } from './session-settings.ts'

/** The settings at one moment, for PostgreSQL to take back at a rollback. */
export type SavedSettings = readonly [
  session: SessionSettings | undefined,
  local: SessionSettings | undefined,
]

/** A connection's settings: those of its session, and over them those that last for one transaction. */
export class SettingsInForce {
  readonly #initial: SessionSettings | undefined
  #session: SessionSettings | undefined
  #local: SessionSettings | undefined = undefined
  #atBegin: SavedSettings | undefined = undefined

  constructor(initial: SessionSettings | undefined) {
    this.#initial = initial
    this.#session = initial
  }

  get autocommits(): boolean {
    return this.#session?.autocommit !== false
  }

  /** What has been set for this transaction alone, if anything. */
  get isTransactionReadOnly(): boolean | undefined {
    return this.#local?.transactionReadOnly
  }

  /** A change within a transaction holds only for later ones. */
  get isSessionReadOnly(): boolean {
    return (this.#atBegin ? this.#atBegin[0] : this.#session)?.readOnly ?? false
  }

  get statementTimeoutMs(): number {
    return (this.#local ?? this.#session)?.statementTimeoutMs ?? this.#initial?.statementTimeoutMs ?? 0
  }

  set(changes: SessionSettings): void {
    this.#session = { ...this.#session, ...changes }
    this.#local &&= { ...this.#local, ...changes }
  }

  setLocally(changes: SessionSettings): void {
    this.#local = { ...(this.#local ?? this.#session), ...changes }
  }

  resetAll(): void {
    this.#session = this.#initial
  }

  save(): SavedSettings {
    return [this.#session, this.#local]
  }

  restore([session, local]: SavedSettings): void {
    this.#session = session
    this.#local = local
  }

  /** For a server whose settings are transactional. */
  begin(): void {
    this.#atBegin ??= this.save()
  }

  endTransaction(isCommitted: boolean): void {
    if (this.#atBegin && !isCommitted) this.restore(this.#atBegin)
    this.#atBegin = undefined
    this.#local = undefined
  }
}
