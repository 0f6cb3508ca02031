import { fileURLToPath } from 'node:url'
import { generateClient } from '../../../scripts/generate-prisma.mjs'
import { readShopFile } from './schema.js'

const output = new URL('../../generated/shop/', import.meta.url)

generateClient({
  project: fileURLToPath(new URL('../..', import.meta.url)),
  models: readShopFile('models.prisma'),
  provider: 'postgresql',
  output: fileURLToPath(output),
})

export const { PrismaClient } = (await import(new URL('client/index.js', output))).default
