import { optionalModule } from '@ts-sqlmock/core'

/** The errors whose SQLSTATE is not the general one, and those that the mock gives with no mysql2 installed. */
const KNOWN: readonly (readonly [code: string, errno: number, sqlState: string])[] = [
  ['ER_DUP_KEY', 1022, '23000'],
  ['ER_CON_COUNT_ERROR', 1040, '08004'],
  ['ER_DBACCESS_DENIED_ERROR', 1044, '42000'],
  ['ER_ACCESS_DENIED_ERROR', 1045, '28000'],
  ['ER_NO_DB_ERROR', 1046, '3D000'],
  ['ER_BAD_NULL_ERROR', 1048, '23000'],
  ['ER_BAD_DB_ERROR', 1049, '42000'],
  ['ER_TABLE_EXISTS_ERROR', 1050, '42S01'],
  ['ER_BAD_TABLE_ERROR', 1051, '42S02'],
  ['ER_NON_UNIQ_ERROR', 1052, '23000'],
  ['ER_SERVER_SHUTDOWN', 1053, '08S01'],
  ['ER_BAD_FIELD_ERROR', 1054, '42S22'],
  ['ER_WRONG_FIELD_WITH_GROUP', 1055, '42000'],
  ['ER_DUP_FIELDNAME', 1060, '42S21'],
  ['ER_DUP_KEYNAME', 1061, '42000'],
  ['ER_DUP_ENTRY', 1062, '23000'],
  ['ER_PARSE_ERROR', 1064, '42000'],
  ['ER_EMPTY_QUERY', 1065, '42000'],
  ['ER_TOO_LONG_KEY', 1071, '42000'],
  ['ER_CANT_DROP_FIELD_OR_KEY', 1091, '42000'],
  ['ER_WRONG_VALUE_COUNT_ON_ROW', 1136, '21S01'],
  ['ER_TABLEACCESS_DENIED_ERROR', 1142, '42000'],
  ['ER_NO_SUCH_TABLE', 1146, '42S02'],
  ['ER_NET_PACKET_TOO_LARGE', 1153, '08S01'],
  ['ER_TOO_MANY_USER_CONNECTIONS', 1203, '42000'],
  ['ER_LOCK_WAIT_TIMEOUT', 1205, 'HY000'],
  ['ER_WRONG_ARGUMENTS', 1210, 'HY000'],
  ['ER_LOCK_DEADLOCK', 1213, '40001'],
  ['ER_NO_REFERENCED_ROW', 1216, '23000'],
  ['ER_ROW_IS_REFERENCED', 1217, '23000'],
  ['ER_SPECIFIC_ACCESS_DENIED_ERROR', 1227, '42000'],
  ['ER_OPERAND_COLUMNS', 1241, '21000'],
  ['ER_SUBQUERY_NO_1_ROW', 1242, '21000'],
  ['ER_WARN_DATA_OUT_OF_RANGE', 1264, '22003'],
  ['WARN_DATA_TRUNCATED', 1265, '01000'],
  ['ER_TRUNCATED_WRONG_VALUE', 1292, '22007'],
  ['ER_SP_DOES_NOT_EXIST', 1305, '42000'],
  ['ER_QUERY_INTERRUPTED', 1317, '70100'],
  ['ER_DIVISION_BY_ZERO', 1365, '22012'],
  ['ER_TRUNCATED_WRONG_VALUE_FOR_FIELD', 1366, '22007'],
  ['ER_PS_MANY_PARAM', 1390, 'HY000'],
  ['ER_DATA_TOO_LONG', 1406, '22001'],
  ['ER_ROW_IS_REFERENCED_2', 1451, '23000'],
  ['ER_NO_REFERENCED_ROW_2', 1452, '23000'],
  ['ER_CANT_CHANGE_TX_CHARACTERISTICS', 1568, '25001'],
  ['ER_SIGNAL_EXCEPTION', 1644, '45000'],
  ['ER_DATA_OUT_OF_RANGE', 1690, '22003'],
  ['ER_CANT_EXECUTE_IN_READ_ONLY_TRANSACTION', 1792, '25006'],
]
const UNKNOWN_ERROR = 1105

/** An error's name, number and SQLSTATE, from its name or its number. */
export function identify(given: string | number): {
  code: string | undefined
  errno: number
  sqlState: string
} {
  const key = /^\d+$/.test(String(given)) ? Number(given) : given
  const known = KNOWN.find(([code, errno]) => code === key || errno === key)
  if (known) return { code: known[0], errno: known[1], sqlState: known[2] }
  const other = optionalModule<Record<string, unknown>>('mysql2', 'lib/constants/errors.js')?.[key]
  return typeof key === 'number'
    ? { code: typeof other === 'string' ? other : undefined, errno: key, sqlState: 'HY000' }
    : { code: key, errno: typeof other === 'number' ? other : UNKNOWN_ERROR, sqlState: 'HY000' }
}
