import { readFileSync } from 'node:fs'
import { createProject, inCheckout } from './project.ts'

const WANTED = `vitest jest @jest/globals kysely pg postgres mysql2 prisma @prisma/client @prisma/adapter-pg
  @prisma/adapter-better-sqlite3 @electric-sql/pglite mocha @types/pg @types/better-sqlite3`.split(/\s+/)

export function asInCheckout(name) {
  const folder = name === 'typescript' || name === '@types/node' ? '' : 'test/'
  return `${name}@${JSON.parse(readFileSync(inCheckout(`${folder}node_modules/${name}/package.json`), 'utf8')).version}`
}

/** A project with the fixtures for the runners, Knex, better-sqlite3, TypeScript, and these packages. */
export function createRunnersProject(packages) {
  const isNamed = (name) => packages.some((spec) => spec.startsWith(`${name}@`))
  const usual = ['knex', 'better-sqlite3', 'typescript', '@types/node'].filter((name) => !isNamed(name))
  const project = createProject([...usual.map(asInCheckout), ...packages, '--ignore-scripts'])
  // Compiling it again would take minutes. From version 13 it comes compiled.
  const addon = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node'
  if (!isNamed('better-sqlite3')) project.copy(`test/${addon}`, addon)
  project.copy('test/packed/fixtures/runners')
  return project
}

/** One with all runners, ORMs and drivers, each in the version that the checkout has. */
export function createFullProject() {
  const project = createRunnersProject(WANTED.map(asInCheckout))
  project.generatePrisma('postgresql')
  project.generatePrisma('sqlite')
  return project
}
