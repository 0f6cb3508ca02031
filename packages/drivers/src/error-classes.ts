import { optionalModule } from '@ts-sqlmock/core'

type PgErrorClass = new (message: string, length: number, name: string) => Error
type SqliteErrorClass = new (message: string, code: string) => Error

const MOST_LOOK_ALIKES = 100
const lookAlikes = new Map<string, new (message: string) => Error>()

/** An error whose class has this name: the driver's own class where it is installed. */
export function errorOfClass(className: string, message: string): Error {
  switch (className) {
    case 'Error':
      return new Error(message)
    case 'TypeError':
      return new TypeError(message)
    case 'RangeError':
      return new RangeError(message)
    case 'DatabaseError': {
      const Own = optionalModule<{ DatabaseError?: PgErrorClass }>('pg')?.DatabaseError
      return Own ? new Own(message, 0, 'error') : lookAlike(className, message)
    }
    case 'SqliteError': {
      const Own = optionalModule<{ SqliteError?: SqliteErrorClass }>('better-sqlite3')?.SqliteError
      return Own ? new Own(message, '') : lookAlike(className, message)
    }
    case 'RequestError':
    case 'ConnectionError': {
      const Own = optionalModule<Record<string, new (message: string) => Error>>('tedious')?.[className]
      return Own ? new Own(message) : lookAlike(className, message)
    }
    default:
      return lookAlike(className, message)
  }
}

function lookAlike(className: string, message: string): Error {
  let LookAlike = lookAlikes.get(className)
  if (!LookAlike) {
    LookAlike = Object.defineProperty(class extends Error {}, 'name', { value: className })
    Object.defineProperty(LookAlike.prototype, 'name', {
      value: className,
      writable: true,
      configurable: true,
    })
    if (lookAlikes.size < MOST_LOOK_ALIKES) lookAlikes.set(className, LookAlike)
  }
  return new LookAlike(message)
}

/** What Node reports when nothing listens on a local port. */
export function refusedConnection(port: number): Error {
  const fields = { errno: -111, code: 'ECONNREFUSED', syscall: 'connect', address: '127.0.0.1', port }
  return Object.assign(new Error(`connect ECONNREFUSED 127.0.0.1:${port}`), fields)
}
