export const RECORD_AGAIN = 'If the change is meant, record again: run the test with SQLMOCK_MODE=record.'
