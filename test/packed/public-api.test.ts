import { readdirSync } from 'node:fs'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { inCheckout } from './project.ts'

const entries = readdirSync(inCheckout('src')).map((file) => file.replace('.ts', ''))
const fileOf = (entry) => inCheckout(`dist/${entry}.d.mts`)
const program = ts.createProgram(entries.map(fileOf), {
  module: ts.ModuleKind.NodeNext,
  types: [],
  noLib: true,
})
const checker = program.getTypeChecker()

const exported = entries.flatMap((entry) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry))))
    .map((symbol) => ({
      name: `${entry}: ${symbol.name}`,
      target: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    })),
)

const printer = ts.createPrinter({ removeComments: true })
const declarations = program
  .getSourceFiles()
  .filter(({ fileName }) => fileName.startsWith(inCheckout('dist')))
  .flatMap((file) =>
    file.statements
      .filter((node) => !ts.isImportDeclaration(node) && !ts.isExportDeclaration(node))
      .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, file).replace(/\$\d+\b/g, '')),
  )

// What has been released may only grow. To accept an addition: npx vitest run public-api --update
test('the public API is as in its snapshot', async () => {
  const text = [
    exported
      .map(({ name }) => name)
      .sort()
      .join('\n'),
    ...declarations.sort(),
  ].join('\n\n')
  await expect(`${text}\n`).toMatchFileSnapshot('public-api.snap.txt')
})

test('each export has a doc comment', () => {
  expect(
    exported
      .filter(({ target }) => target.getDocumentationComment(checker).length === 0)
      .map(({ name }) => name),
  ).toEqual([])
})

test('no public type is any', () => {
  expect(declarations.filter((text) => /\bany\b/.test(text))).toEqual([])
})
