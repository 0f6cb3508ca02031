import { markedEncoding } from '../byte-order-mark.ts'
import { SqlMockError } from '../errors.ts'
import { LIMITS } from '../limits.ts'
import { misuse } from '../misuse.ts'
import { asBytes } from '../values/kinds.ts'
import { csvError } from './csv-options.ts'

const NAME_THE_ENCODING = "and name their encoding, as in { encoding: 'windows-1252' }."

/** The text of a CSV input, with no byte-order mark. */
export function decodeCSV(input: string | Uint8Array, encoding: string | undefined): string {
  const given = typeof input === 'string' ? input : asBytes(input)
  if (given === undefined) throw misuse('CSV is given as text or bytes', input)
  if (given.length > LIMITS.csvSize) {
    throw new SqlMockError(`The CSV has a length of ${given.length}; the limit is ${LIMITS.csvSize}.`)
  }
  const text = typeof given === 'string' ? given : decodeBytes(given, encoding)
  // A text holds these when a file was read as UTF-8 that is not.
  const damage = typeof given === 'string' ? text.search(/[\0\ufffd]/) : text.indexOf('\0')
  if (damage < 0) return text.replace(/^\ufeff+/, '')
  throw csvError(
    lineAt(text, damage),
    `is not text, or was read in the wrong encoding. Pass the bytes of a CSV file, ${NAME_THE_ENCODING}`,
  )
}

function decodeBytes(bytes: Buffer, named: string | undefined): string {
  const encoding = markedEncoding(bytes) ?? named ?? unmarkedEncoding(bytes)
  try {
    return decode(bytes, encoding, true)
  } catch (error) {
    if (Reflect.get(Object(error), 'code') === 'ERR_ENCODING_NOT_SUPPORTED')
      throw misuse("encoding must be a name such as 'windows-1252'", named)
    const text = decode(bytes, encoding, false)
    throw csvError(
      lineAt(text, text.indexOf('\ufffd')),
      `is not valid ${encoding}. Save the file as UTF-8, or pass its bytes ${NAME_THE_ENCODING}`,
    )
  }
}

// As a stream, because some versions of Node otherwise read windows-1252 as Latin-1.
function decode(bytes: Buffer, encoding: string, fatal: boolean): string {
  const decoder = new TextDecoder(encoding, { fatal })
  return decoder.decode(bytes, { stream: true }) + decoder.decode()
}

// Delimiters and line ends are ASCII, so in UTF-16 each brings a zero byte.
function unmarkedEncoding(bytes: Buffer): string {
  let balance = 0
  bytes.subarray(0, 4096).forEach((byte, index) => {
    if (byte === 0) balance += index % 2 === 1 ? 1 : -1
  })
  if (Math.abs(balance) * 16 < Math.min(bytes.length, 4096) || balance === 0) return 'utf-8'
  return balance > 0 ? 'utf-16le' : 'utf-16be'
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length
}
