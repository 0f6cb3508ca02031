import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { createProject, installNode } from './project.ts'

const prisma = (version) => [`prisma@${version}`, `@prisma/client@${version}`]
const MATRIX = [
  ['knex', '2.5', ['knex@2.5.0']],
  ['knex', '3', ['knex@3.3.0']],
  ['kysely', '0.28', ['kysely@0.28.21']],
  ['kysely', '0.29', ['kysely@0.29.10']],
  ['prisma', '6.19', prisma('6.19.3')],
  ['prisma', '7', prisma('7.10.1')],
]
const NODES = ['20', '22']
const binaries = {}

beforeAll(() => {
  for (const major of NODES) binaries[major] = installNode(major)
  return () => NODES.map((major) => binaries[major].remove())
})

describe.each(MATRIX)('with only %s %s installed', (orm, version, packages) => {
  let project: ReturnType<typeof createProject>

  beforeAll(() => {
    project = createProject([...packages, '--ignore-scripts'])
    project.copy('test/packed/fixtures/matrix')
    project.copy('examples/product-stats/record-stats.js', 'record-stats.mjs')
    if (orm === 'prisma')
      for (const provider of ['postgresql', 'mysql', 'sqlite']) project.generatePrisma(provider)
  })
  afterAll(() => project?.remove())

  describe.each(NODES)('on Node %s', (major) => {
    test.each(['main.mjs', 'main.cjs'])('%s runs the main job, and ends by itself', (file) => {
      const { node } = binaries[major]
      expect(project.run(node, ['--version']).output).toMatch(`v${major}.`)
      expect(project.run(node, [file, orm], { VERSION: version })).toEqual({
        status: 0,
        output: expect.stringMatching(/^done$/m),
      })
    })
  })
})

test('the release candidate of Prisma 8 runs on the pg stand-in and under intercept, on Node 22', () => {
  const project = createProject(['@prisma/orm-postgres@8.0.0-rc.25', '--ignore-scripts'])
  onTestFinished(project.remove)
  project.copy('test/packed/fixtures/prisma-8')
  expect(project.run(binaries['22'].node, ['main.mjs'])).toEqual({ status: 0, output: 'done\n' })
})
