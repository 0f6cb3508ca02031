import { createRequire } from 'node:module'
import { runInThisContext } from 'node:vm'

const SLOT = 'ts-sqlmock.privateFields'

/**
 * An object's `#private` fields, read as a debugger does. Most of Prisma's adapters keep their DSN in one,
 * and are made before they can be intercepted. The session stays within the process and opens no port.
 */
export function privateFields(object: object): Record<string, unknown> {
  const { Session }: typeof import('node:inspector') = createRequire(import.meta.url)('node:inspector')
  const session = new Session()
  // The inspector sees the process's own global object, which under Jest is not the test's.
  const main: Record<string, unknown> = runInThisContext('globalThis')
  const fields: Record<string, unknown> = {}
  const ask = <T>(method: string, parameters: object): T => {
    let answer: unknown
    session.post(method, parameters, (_, result) => {
      answer = result
    })
    return answer as T
  }
  type Remote = { objectId?: string; value?: unknown }
  const remote = (member: string): Remote =>
    ask<{ result: Remote }>('Runtime.evaluate', { expression: `globalThis['${SLOT}'].${member}` }).result
  main[SLOT] = { object, fields }
  session.connect()
  try {
    const { privateProperties = [] } = ask<{ privateProperties?: { name: string; value?: Remote }[] }>(
      'Runtime.getProperties',
      {
        objectId: remote('object').objectId,
        ownProperties: true,
      },
    )
    for (const { name, value } of privateProperties) {
      ask('Runtime.callFunctionOn', {
        objectId: remote('fields').objectId,
        functionDeclaration: 'function (name, value) { this[name] = value }',
        arguments: [
          { value: name.slice(1) },
          value?.objectId ? { objectId: value.objectId } : { value: value?.value },
        ],
      })
    }
    return fields
  } finally {
    session.disconnect()
    delete main[SLOT]
  }
}
