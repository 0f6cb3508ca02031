import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3'
import Database from 'better-sqlite3'
import { createMock } from 'ts-sqlmock'
import { mockAdapter } from 'ts-sqlmock/prisma'
import { useMock } from 'ts-sqlmock/vitest'
import { expect, onTestFinished, test } from 'vitest'
import generated from '../generated/sqlite/client/index.js'
import { signUp } from './sign-up.ts'

const options = { dialect: 'sqlite', volatile: ['id', 'created_at'], redact: ['token'] } as const

function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'sign-up-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

// Called only when recording.
function real() {
  const url = join(scratchFolder(), 'blog.db')
  new Database(url)
    .exec(`
      CREATE TABLE authors (id text PRIMARY KEY, email text UNIQUE, token text, created_at datetime);
      CREATE TABLE posts (id integer PRIMARY KEY, title text, author_id text REFERENCES authors);
    `)
    .close()
  return new PrismaBetterSqlite3({ url })
}

async function signUpTwice(mock) {
  const db = new generated.PrismaClient({ adapter: mockAdapter(mock, { real }) })

  const author = await signUp(db, 'ada@example.com', ['Notes', 'Engines'])

  expect(author.posts).toEqual([
    { id: 1, title: 'Notes', authorId: author.id },
    { id: 2, title: 'Engines', authorId: author.id },
  ])
  await expect(signUp(db, 'ada@example.com', ['Again'])).rejects.toMatchObject({ code: 'P2002' })
  await db.$disconnect()
}

// To record the committed file again, run this test with SQLMOCK_MODE=record.
test('signs an author up, once', async () => {
  await signUpTwice(useMock({ ...options, recording: new URL('recordings/sign-up.json', import.meta.url) }))
})

test('a fresh recording replays too', async () => {
  const recording = join(scratchFolder(), 'sign-up.json')
  for (const mode of ['record', 'replay'] as const) {
    using mock = createMock({ ...options, recording, mode })
    await signUpTwice(mock)
  }
})
