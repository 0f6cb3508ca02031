import { readFileSync } from 'node:fs'
import { createProject, inCheckout } from './project.ts'

const WANTED =
  `vitest jest @jest/globals knex kysely pg mysql2 better-sqlite3 prisma @prisma/client @prisma/adapter-pg
  @prisma/adapter-better-sqlite3 @types/pg @types/better-sqlite3 typescript @types/node`.split(/\s+/)

/** A project with the runners, ORMs and drivers, each in the version that the checkout has. */
export function createFullProject() {
  const versionOf = (name) => {
    const folder = name === 'typescript' || name === '@types/node' ? '' : 'test/'
    return JSON.parse(readFileSync(inCheckout(`${folder}node_modules/${name}/package.json`), 'utf8')).version
  }
  const project = createProject([...WANTED.map((name) => `${name}@${versionOf(name)}`), '--ignore-scripts'])
  // Compiling it again would take minutes.
  const addon = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node'
  project.copy(`test/${addon}`, addon)
  project.copy('test/packed/fixtures/runners')
  project.generatePrisma('postgresql')
  project.generatePrisma('sqlite')
  return project
}
