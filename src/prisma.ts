export * from '@ts-sqlmock/prisma'
