import { Socket } from 'node:net'
import { afterEach, beforeEach, expect, vi } from 'vitest'

/** For a `describe`: any attempt to open a socket is stopped, and fails the test. */
export function forbidSockets() {
  let connect: ReturnType<typeof vi.spyOn>
  beforeEach(() => {
    connect = vi.spyOn(Socket.prototype, 'connect').mockImplementation(() => {
      throw new Error('A socket was opened')
    })
  })
  afterEach(() => {
    const { length } = connect.mock.calls
    connect.mockRestore()
    expect(length, 'sockets opened').toBe(0)
  })
}
