// Every test file imports the package, and few use these parts. The source imports them like any other module; the
// build puts a stub in their place, which loads them at the first call. That has to be synchronous, so it is CommonJS.
import { basename, resolve } from 'node:path'

const PARTS = {
  csv: ['packages/core/src/csv/read-csv.ts', 'readCSV'],
  recording: ['packages/recording/src/recording-feature.ts', 'recordingFeature'],
  'to-code': ['packages/recording/src/to-code.ts', 'toCode'],
  sweep: ['packages/sweep/src/sweep.ts', 'sweep'],
  noting: ['packages/check/src/notes/noting.ts', 'notingFeature'],
}
const STUB = '\0stub:'

/** The further entries of the CommonJS build. */
export const partEntries = Object.fromEntries(
  Object.entries(PARTS).map(([name, [file]]) => [`part-${name}`, file]),
)

// A bundler follows a plain `require`, but not this one. Its bundle then finds the part in the installed package.
const requiredFromEsm = (file) => `(() => {
  const find = (from, id) => { try { return createRequire(from).resolve(id) } catch {} }
  const installed = find(process.cwd() + '/', 'ts-sqlmock/package.json')
  const path = find(import.meta.url, './${file}') ?? (installed && find(installed, './dist/${file}'))
  if (!path) throw new Error('ts-sqlmock cannot find its ${file}. Install it in this project, or leave it out of the bundle.')
  return createRequire(path)(path)
})()`

export function loadOnFirstUse(format) {
  const names = new Map(Object.entries(PARTS).map(([name, [file]]) => [resolve(file), name]))
  return {
    name: 'load-on-first-use',
    resolveId: {
      order: 'pre',
      filter: {
        id: new RegExp(
          [...names.keys()]
            .map((file) => basename(file))
            .concat('part-')
            .join('|'),
        ),
      },
      async handler(source, importer) {
        if (importer?.startsWith(STUB)) return { id: source, external: true }
        if (!importer || importer.endsWith('.d.ts')) return null
        const name = names.get(resolve((await this.resolve(source, importer))?.id ?? ''))
        return name ? STUB + name : null
      },
    },
    load(id) {
      if (!id.startsWith(STUB)) return null
      const name = id.slice(STUB.length)
      const [, member] = PARTS[name]
      const file = `part-${name}.cjs`
      return `${format === 'cjs' ? '' : "import { createRequire } from 'node:module'"}
        let part
        export function ${member}(...args) {
          part ??= ${format === 'cjs' ? `require('./${file}')` : requiredFromEsm(file)}
          return part.${member}(...args)
        }`
    },
  }
}
