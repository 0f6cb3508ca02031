import type { Dialect, Request } from '@ts-sqlmock/core'
import { type DriverOptions, mysqlProfile, type Profile, usualProfile } from '@ts-sqlmock/drivers'
import { prismaError } from './errors.ts'
import type { PrismaCall, SqlQuery } from './prisma-types.ts'
import { sentArguments } from './sent-arguments.ts'

/**
 * The profile of the driver behind the dialect's real adapter. That driver gets what the adapter would send, while
 * expectations see what the code gave.
 */
export function prismaProfile(dialect: Dialect, options?: DriverOptions, usesTextProtocol = false): Profile {
  const driver = dialect === 'mysql' ? mysqlProfile(options, 'mariadb') : usualProfile(dialect, options)
  return {
    ...driver,
    bind(request, statement) {
      const query = queryOf(request)
      if (query && !usesTextProtocol) driver.bind?.({ args: sentArguments(query, dialect) }, statement)
      return request
    },
    encode({ statement, sql, args, request }) {
      const query = args.length > 0 ? queryOf(request) : undefined
      const values = query ? sentArguments(query, dialect) : args
      return driver.encode?.({ statement, sql, args: values }) ?? { sql, values }
    },
    toError: (failure, call) => prismaError(dialect, failure, call),
  }
}

function queryOf(request: Request | undefined): SqlQuery | undefined {
  const call = request?.native as PrismaCall | undefined
  return call && 'query' in call ? call.query : undefined
}
