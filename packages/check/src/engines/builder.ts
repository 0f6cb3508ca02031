import type { Answer, Statement } from '@ts-sqlmock/core'
import type { SchemaFile } from '../schema/schema-files.ts'
import type { Engine } from './engine.ts'

/** An embedded database while its schema is being made. Only here are statements really run. */
export interface Builder {
  load(file: SchemaFile): Promise<void> | void
  execute(statement: Statement, args: readonly unknown[]): Promise<Answer> | Answer
  finish(): Promise<Engine> | Engine
  close(): Promise<void> | void
}
