import { inScope, sharersOf } from '../dsn/scopes.ts'
import { extendMessage, messageOf } from '../errors.ts'
import { nextTurn } from '../real-time.ts'
import { indent } from '../report/layout.ts'
import { isObject } from '../values/kinds.ts'
import type { Engine } from './engine.ts'

/** Runs one test on an engine whose DSN holds for that test alone, and then verifies it and ends it for good. */
export async function inOwnScope<T>(engine: Engine, test: () => T): Promise<Awaited<T>> {
  const { dsn } = engine.settings
  const attempt = async (): Promise<Awaited<T>> => {
    // Tests that start in one tick could have their first calls merged.
    if (dsn && sharersOf(dsn).length > 1) await nextTurn()
    return await test()
  }
  let value: Awaited<T>
  let wasDisposed: boolean
  try {
    value = await (dsn ? inScope(dsn, engine, attempt) : attempt())
  } catch (error) {
    engine.explainFailure(withLikelyCause(error, engine.run.failures))
    throw error
  } finally {
    wasDisposed = engine.disposed
    engine.isSealed = true
    engine.abandon()
  }
  engine.verify(inOwnScope)
  if (!wasDisposed) engine.finish()
  return value
}

// Code that catches a refusal fails some assertion later, whose message says nothing of the cause.
function withLikelyCause(error: unknown, failures: readonly unknown[]): unknown {
  if (!isObject(error) || typeof error.message !== 'string') return error
  const { message } = error
  const hidden = failures.find((failure) => failure !== error && !message.includes(messageOf(failure)))
  if (hidden === undefined) return error
  extendMessage(
    error,
    `The likely cause is a call that the mock refused:\n\n${indent(messageOf(hidden), '  ')}`,
  )
  if (error.cause === undefined)
    Reflect.defineProperty(error, 'cause', { value: hidden, writable: true, configurable: true })
  return error
}
