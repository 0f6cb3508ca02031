declare module 'knex/lib/dialects/index.js' {
  export function getDialectByNameOrAlias(name: string): unknown
}
