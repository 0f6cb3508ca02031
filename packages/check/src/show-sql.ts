import { shorten } from '@ts-sqlmock/core'

const MOST_CHARACTERS = 200
const PASSWORD = /\b(password|identified by)(\s*=?\s*)'(?:[^']|'')*'/gi

/** A text with nothing in it that a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/(?!\n)\p{Cc}/gu, (character) =>
    JSON.stringify(character)
      .slice(1, -1)
      .replace(/\p{Cc}/u, '?'),
  )
}

/** A statement on one line. */
export function showSql(sql: string): string {
  return printable(shorten(sql.replace(PASSWORD, "$1$2'***'").replace(/\s+/g, ' ').trim(), MOST_CHARACTERS))
}
