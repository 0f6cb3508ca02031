import type { Answer } from '../answers/answer.ts'
import type { DatabaseFailure } from '../answers/db-error.ts'
import type { Dialect } from '../sql/dialect.ts'
import { temporaryTableMadeBy } from '../sql/side-effects.ts'
import { joinModes, type TransactionModes } from '../sql/transaction-control.ts'
import type { ReceivedCall, Receiver, Situation } from './received-call.ts'
import type { Front } from './request.ts'
import { findBrokenRule, type RuleContext } from './rules.ts'
import { Savepoints } from './savepoints.ts'
import { readSettingChanges, type SessionSettings, type SettingChanges } from './session-settings.ts'
import { type SavedSettings, SettingsInForce } from './settings-in-force.ts'
import { Transaction } from './transaction.ts'

/** How the server of one connection differs from its dialect's usual one. */
export interface ServerTraits {
  /** It only follows transaction control: another database is behind the dialect, or a recording of one. */
  skipsServerRules?: boolean | undefined
  /** `SET TRANSACTION` may follow `BEGIN`, as it does from some libraries on PostgreSQL. */
  modesMayFollowBegin?: boolean | undefined
  /** What the driver sets as it connects. */
  sessionSettings?: SessionSettings | undefined
}

/** PostgreSQL runs these without a snapshot, so the transaction's modes can still be set after them. */
const NO_QUERY = /^(?:set|reset|show|lock|listen|unlisten|notify|checkpoint)$/

/** What PostgreSQL takes back at a rollback. */
interface Snapshot {
  settings: SavedSettings
  modes: TransactionModes | undefined
}

/** What a database knows about one connection without a schema. */
export class ConnectionState implements Receiver, RuleContext {
  readonly dialect: Dialect
  readonly front: Front
  readonly convert: Receiver['convert']
  readonly modesMayFollow: boolean
  /** The dialect whose rules hold. */
  readonly #server: Dialect | undefined
  readonly #open: Set<Transaction>
  readonly #savepoints = new Savepoints<Snapshot>()
  readonly #settings: SettingsInForce
  #rolledBackTo: string | undefined = undefined
  /** A transaction that a failure has ended, and that the ORM may yet roll back. */
  #broken: Transaction | undefined = undefined
  #endsAtLastRelease = false
  /** MySQL's distributed transactions are not followed, but they can have savepoints. */
  #isInXa = false
  /** The transaction that the code takes itself to be in. */
  transaction: Transaction | undefined = undefined
  nextModes: TransactionModes | undefined = undefined
  temporaryTables: Set<string> | undefined = undefined
  lost = false

  /** `open` holds the open transactions of all the mock's connections. */
  constructor(
    dialect: Dialect,
    convert: Receiver['convert'],
    open: Set<Transaction>,
    traits: ServerTraits & { front: Front },
  ) {
    this.front = traits.front
    this.dialect = dialect
    this.convert = convert
    this.modesMayFollow = traits.modesMayFollowBegin === true
    this.#server = traits.skipsServerRules ? undefined : dialect
    this.#open = open
    this.#settings = new SettingsInForce(traits.sessionSettings)
  }

  get inTransaction(): boolean {
    return this.transaction !== undefined && !this.transaction.committedEarlyBy
  }

  get followsRules(): boolean {
    return this.#server !== undefined
  }

  get isReadOnly(): boolean {
    // SQLite's transactions have no modes, whatever the ORM was told.
    if (this.dialect === 'sqlite') return this.isSessionReadOnly
    const modes = this.inTransaction ? this.transaction?.modes : this.nextModes
    return this.#settings.isTransactionReadOnly ?? modes?.readOnly ?? this.isSessionReadOnly
  }

  get isSessionReadOnly(): boolean {
    return this.#settings.isSessionReadOnly
  }

  get statementTimeoutMs(): number {
    return this.#settings.statementTimeoutMs
  }

  /** Changes nothing, so that a call can be tried. */
  situate({ kind, savepoint, modes, outcome, request, isConnectionEvent }: ReceivedCall): Situation {
    const { inTransaction } = this
    const situation = {
      transaction: this.transaction,
      inTransaction,
      isOptional: false,
      releasesInnerSavepoint: false,
    }
    if (isConnectionEvent) return situation
    const unwinds = kind === 'rollback' || (this.lost && kind === 'rollbackTo')
    if (kind === 'begin')
      situation.transaction = new Transaction(this.#open, outcome, modes, request.partOf !== undefined)
    else if (this.#broken && (unwinds || this.lost)) {
      situation.transaction = this.#broken
      situation.isOptional = unwinds
    } else if (kind === 'release' && this.#rolledBackTo === savepoint?.toLowerCase()) {
      situation.isOptional = true
      situation.releasesInnerSavepoint = this.#savepoints.count > 1
    }
    return situation
  }

  /** What the database would say to this call whatever the test has declared. */
  findFailure(call: ReceivedCall): DatabaseFailure | undefined {
    const { kind, savepoint } = call
    if (this.lost) return kind === 'close' || kind === 'connect' ? undefined : { kind: 'connectionClosed' }
    const unwinds = kind === 'commit' || kind === 'rollback' || kind === 'rollbackTo'
    const runsSql = !call.isConnectionEvent || (kind === 'ping' && call.statement !== undefined)
    if (!runsSql) return undefined
    if (this.transaction?.aborted && !unwinds) return { kind: 'transactionAborted' }
    const broken = this.#server && findBrokenRule(this.#server, call, this)
    if (broken) return broken
    const isUnknown = (kind === 'release' || kind === 'rollbackTo') && !this.#savepoints.has(savepoint)
    return isUnknown ? { kind: 'unknownSavepoint', savepoint } : undefined
  }

  /** The call is now under way. */
  start({ kind, transaction, setsModes, modes, isConnectionEvent }: ReceivedCall): void {
    if (isConnectionEvent) return
    if (!this.lost) this.#broken = undefined
    this.#rolledBackTo = undefined
    if (kind === 'begin') this.#open.add(transaction as Transaction)
    if (!setsModes) this.nextModes = undefined
    else if (this.transaction && this.inTransaction)
      this.transaction.modes = joinModes(this.transaction.modes, modes)
    // Before a begin, PostgreSQL ignores it.
    else if (this.dialect !== 'postgres') this.nextModes = joinModes(this.nextModes, modes)
  }

  succeed(call: ReceivedCall, answer: Answer): void {
    const { kind, savepoint } = call
    if (kind === 'begin') this.#begin(call.transaction as Transaction)
    else if (kind === 'commit' || kind === 'rollback')
      this.#finish(call, kind === 'commit' && !answer.rolledBack)
    else if (kind === 'savepoint') this.#addSavepoint(call)
    else if (kind === 'release') {
      this.#savepoints.release(savepoint)
      if (this.#endsAtLastRelease && this.#savepoints.count === 0) this.#finish(call, true)
    } else if (kind === 'rollbackTo') {
      this.#restore(this.#savepoints.rollBackTo(savepoint))
      this.#rolledBackTo = savepoint?.toLowerCase()
      if (this.transaction) this.transaction.aborted = false
    } else if (call.isStatement && this.#server && !call.isScript) this.#run(call)
  }

  fail(call: ReceivedCall, failure: DatabaseFailure | undefined): void {
    if (failure) this.suffer(failure)
    const isRefusedUnrun = failure?.kind === 'other' && failure.isByRule
    if (call.kind === 'begin') this.#open.delete(call.transaction as Transaction)
    else if (call.kind === 'rollback') this.end()
    else if (call.kind === 'commit') this.#break()
    // MySQL commits before it runs such a statement.
    else if (failure && !isRefusedUnrun && call.isStatement && !call.isScript) this.#commitImplicitly(call)
  }

  /** The consequences of a database's error. One that was recorded has had its own. */
  suffer(failure: DatabaseFailure): void {
    const { kind } = failure
    const isDeadlock =
      kind === 'deadlock' ||
      kind === 'serializationFailure' ||
      (kind === 'other' && /^(?:ER_LOCK_DEADLOCK|1213)$/.test(String(failure.code)))
    if (kind === 'connectionLost' || kind === 'connectionRefused') {
      this.lost = true
      this.#break()
    } else if (this.dialect === 'mysql' && isDeadlock) {
      if (this.transaction) this.transaction.undone = true
      this.#savepoints.clear()
    } else if (kind !== 'recorded') this.abort()
  }

  abort(): void {
    if (this.transaction && this.#server === 'postgres') this.transaction.aborted = true
  }

  /** Ends the transaction with no word from the code. */
  end(): void {
    this.#settings.endTransaction(this.transaction?.committed === true)
    if (this.transaction) this.#open.delete(this.transaction)
    this.transaction = undefined
    this.#endsAtLastRelease = false
    this.#savepoints.clear()
  }

  // MySQL commits the open transaction first, and PostgreSQL warns and goes on with it.
  #begin(transaction: Transaction): void {
    const earlier = this.transaction
    if (earlier && this.#server === 'mysql') {
      earlier.committed = !earlier.undone
      this.end()
    } else if (earlier && this.#server === 'postgres') {
      transaction.modes = joinModes(earlier.modes, transaction.modes)
      this.#open.delete(earlier)
    }
    this.transaction = transaction
    if (this.#server === 'postgres') this.#settings.begin()
  }

  #restore(snapshot: Snapshot | undefined): void {
    if (!snapshot || !this.transaction || this.#server !== 'postgres') return
    this.#settings.restore(snapshot.settings)
    this.transaction.modes = snapshot.modes
  }

  #beginImplicitly({ outcome }: ReceivedCall, modes?: TransactionModes): Transaction {
    this.transaction = new Transaction(this.#open, outcome, modes, true)
    return this.transaction
  }

  #finish(call: ReceivedCall, commits: boolean): void {
    const { transaction } = this
    if (transaction) transaction.committed ||= commits && !transaction.undone
    this.end()
    if (this.#server && call.statement?.control?.chains)
      this.#open.add(this.#beginImplicitly(call, transaction?.modes))
  }

  #addSavepoint(call: ReceivedCall): void {
    const isOutside = !this.inTransaction
    if (isOutside && this.#server === 'mysql' && this.#settings.autocommits && !this.#isInXa) return
    if (isOutside && this.#server === 'sqlite') {
      this.#open.add(this.#beginImplicitly(call))
      this.#endsAtLastRelease = true
    }
    this.#savepoints.add(call.savepoint, { settings: this.#settings.save(), modes: this.transaction?.modes })
  }

  #run(call: ReceivedCall): void {
    const { statement, args } = call
    if (!statement) return
    const { verb, writes } = statement.type
    this.#commitImplicitly(call)
    if (verb === 'xa') this.#isInXa = /^(?:start|begin)$/.test(statement.tokens[1]?.word ?? '')
    const table = verb === 'create' && temporaryTableMadeBy(statement)
    if (table) this.temporaryTables = new Set(this.temporaryTables).add(table)
    if ((verb === 'reset' || verb === 'discard') && statement.tokens[1]?.word === 'all')
      this.#settings.resetAll()
    const changes = readSettingChanges(statement, args)
    if (changes) this.#change(call, changes)
    if (this.transaction && !NO_QUERY.test(verb)) this.transaction.hasQueried = true
    if (this.#settings.autocommits || statement.commitsImplicitly) return
    if (verb === 'unlock') {
      this.#finish(call, true)
      return
    }
    // With autocommit off there is always a transaction, but only one that has written can lose anything.
    const isNew = !this.inTransaction
    const transaction = isNew ? this.#beginImplicitly(call) : (this.transaction as Transaction)
    transaction.isDormant = verb === 'set' && (isNew || transaction.isDormant)
    if (!writes || this.#open.has(transaction)) return
    transaction.openedBy = call.outcome
    this.#open.add(transaction)
  }

  #change(call: ReceivedCall, { isLocal, ...changes }: SettingChanges): void {
    // MySQL's open transaction stays as it began.
    if (
      this.dialect === 'mysql' &&
      'readOnly' in changes &&
      this.inTransaction &&
      !this.transaction?.isDormant
    )
      this.#settings.setLocally({ transactionReadOnly: this.isReadOnly })
    if (this.dialect === 'postgres' && (isLocal || 'transactionReadOnly' in changes)) {
      if (this.transaction) this.#settings.setLocally(changes)
      return
    }
    if (changes.autocommit && !this.#settings.autocommits) this.#finish(call, true)
    this.#settings.set(changes)
  }

  #commitImplicitly(call: ReceivedCall): void {
    const { transaction } = this
    const { statement, outcome } = call
    if (this.#server !== 'mysql' || !transaction || !statement?.commitsImplicitly) return
    transaction.committed = !transaction.undone
    transaction.committedEarlyBy ??= outcome
    this.#settings.endTransaction(true)
    this.#open.delete(transaction)
    this.#savepoints.clear()
    if (!this.#settings.autocommits && transaction.isImplicit) this.#beginImplicitly(call).isDormant = true
  }

  #break(): void {
    this.#broken = this.transaction ?? this.#broken
    this.end()
  }
}
