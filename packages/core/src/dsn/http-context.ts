import type { AsyncLocalStorage } from 'node:async_hooks'
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import type { EventEmitter } from 'node:events'
import type { Socket } from 'node:net'

interface Message {
  request: EventEmitter & { socket?: Socket }
  socket?: Socket
}

/**
 * A server's handler does not run in the context of the code that sent the request, even in one process. This
 * pairs the two ends of a socket, and so gives it that context. Returns the function that stops it.
 */
export function carryAcrossHttp<T>(storage: AsyncLocalStorage<T | undefined>): () => void {
  const ofRequest = new WeakMap<object, T | undefined>()
  const ofSocket = new Map<Socket, T | undefined>()
  const sendOn = (socket: Socket | undefined, context: T | undefined): void => {
    for (const known of ofSocket.keys()) if (known.destroyed) ofSocket.delete(known)
    if (socket) ofSocket.set(socket, context)
  }
  const listeners: Record<string, (message: Message) => void> = {
    // `fetch` may queue a request, and send it later in another's context.
    'undici:request:create': ({ request }) => ofRequest.set(request, storage.getStore()),
    'undici:client:sendHeaders': ({ request, socket }) => sendOn(socket, ofRequest.get(request)),
    'http.client.request.start': ({ request }) => sendOn(request.socket, storage.getStore()),
    'http.server.request.start'({ request, socket }) {
      const sender = [...ofSocket.keys()].find((client) => socket && isOtherEnd(client, socket))
      if (!sender) return
      const context = ofSocket.get(sender)
      const { emit } = request
      storage.enterWith(context)
      request.emit = (...args) => storage.run(context, () => emit.apply(request, args))
    },
  }
  const entries = Object.entries(listeners) as [string, (message: unknown) => void][]
  for (const [channel, listener] of entries) subscribe(channel, listener)
  return () => {
    for (const [channel, listener] of entries) unsubscribe(channel, listener)
  }
}

function isOtherEnd(client: Socket, server: Socket): boolean {
  return (
    client.localPort !== undefined &&
    client.localPort === server.remotePort &&
    client.remotePort === server.localPort
  )
}
