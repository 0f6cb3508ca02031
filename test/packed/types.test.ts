import { expect, test } from 'vitest'
import { openProject, typeCheck } from './project.ts'

test('the types fit each ORM and runner, and catch mistakes', () => {
  const project = openProject()
  project.copy('test/packed/fixtures/types', 'types')
  expect(typeCheck(project, 'types')).toEqual({ status: 0, output: '' })
})
