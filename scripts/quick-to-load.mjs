// Every test file imports the package, so the built code is rewritten in ways that only make it load sooner.

const COMMENTS = /^\t*\/\*\*(?:[^*]|\*(?!\/))*\*\/\n|^\/\/#(?:end)?region.*\n/gm
const BUILT_IN = /^import (\{[^}]*\}|\w+) from "(node:(?!module").*)";$/gm
const HAS_CREATE_REQUIRE = 'import { createRequire } from "node:module";'

// One character beyond ASCII slows the decoding and the scanning of the whole file.
const inAscii = (code) =>
  code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)

// To import a built-in module, Node reads each of its members, and so loads many others.
const requiringBuiltIns = (code) =>
  code.replace(
    BUILT_IN,
    (_, names, id) => `const ${names.replaceAll(' as ', ': ')} = createRequire(process.execPath)("${id}");`,
  )

export const quickToLoad = {
  name: 'quick-to-load',
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle).filter(({ fileName }) => fileName.endsWith('js'))) {
      const code = inAscii(chunk.code.replace(COMMENTS, ''))
      chunk.code = chunk.name === 'core' && code.includes(HAS_CREATE_REQUIRE) ? requiringBuiltIns(code) : code
    }
  },
}
