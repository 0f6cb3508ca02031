import { isRetryable, retry } from 'ts-sqlmock/transactions'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { rejectionOf } from '../support/failures.ts'

beforeEach(() => vi.useFakeTimers({ now: 0 }))
afterEach(() => vi.useRealTimers())

const failing = () => vi.fn((attempt) => Promise.reject(new Error(`attempt ${attempt} at ${Date.now()}`)))

test('it waits one, two and three delays, and not after the last attempt', async () => {
  const outcome = rejectionOf(retry(failing(), { attempts: 4, delayMs: 10 }))
  await vi.advanceTimersByTimeAsync(60)
  expect((await outcome).message).toBe('attempt 3 at 60')
  expect(vi.getTimerCount()).toBe(0)
})

test('it stops at the first success', async () => {
  const fn = failing().mockRejectedValueOnce(new Error()).mockResolvedValueOnce('done')
  expect(await retry(fn, { attempts: 5 })).toBe('done')
  expect(fn.mock.calls).toEqual([[0], [1]])
})

test('with 0 attempts it calls nothing, and retryIf can stop it at once', async () => {
  const fn = failing()
  await retry(fn, { attempts: 0 })
  expect(fn).not.toHaveBeenCalled()
  await expect(retry(fn, { attempts: 5, retryIf: isRetryable })).rejects.toThrow('attempt 0')
})

test('an abort ends a wait at once', async () => {
  const [fn, controller] = [failing(), new AbortController()]
  const outcome = rejectionOf(retry(fn, { attempts: 5, delayMs: 1000, signal: controller.signal }))
  await vi.advanceTimersByTimeAsync(1)
  controller.abort('enough')
  expect([await outcome, fn.mock.calls.length, vi.getTimerCount()]).toEqual(['enough', 1, 0])
})

test.each([[undefined], [{ attempts: -1 }], [{ attempts: 1, delayMs: -1 }], [{ attempts: 1, delay: 5 }]])(
  'it refuses the options %j',
  async (options) => {
    await expect(retry(() => {}, options)).rejects.toThrow(/attempts|delayMs/)
  },
)

test('isRetryable takes anything, and ends on a cycle', () => {
  const cyclic = new Error()
  cyclic.cause = cyclic
  expect(
    [null, 'deadlock', cyclic, new AggregateError([{ code: '40P01' }, cyclic])].map(isRetryable),
  ).toEqual([false, false, false, true])
})
