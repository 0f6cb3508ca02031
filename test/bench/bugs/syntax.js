// What rules are written with. An edit is `{ start, end, text }`.
import ts from 'typescript'

export function nodesOf(source) {
  const nodes = []
  const visit = (node) => {
    nodes.push(node)
    ts.forEachChild(node, visit)
  }
  ts.forEachChild(ts.createSourceFile('shop.js', source, ts.ScriptTarget.Latest, true), visit)
  return nodes
}

export const replace = (node, text) => ({ start: node.getStart(), end: node.end, text })

export const swap = (a, b) => [replace(a, b.getText()), replace(b, a.getText())]

export const applyEdits = (source, edits) =>
  edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), source)

/** The `where` of `a.where(b)`. */
export const methodOf = (node) =>
  ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression) ? node.expression.name.text : ''

/** The `where` of `{ where: a }`. */
export const keyOf = (node) => (ts.isPropertyAssignment(node) ? node.name.getText() : '')

/** Takes a call out of its chain, or a property out of its object. */
export function remove(node) {
  if (ts.isCallExpression(node)) return { start: node.expression.expression.end, end: node.end, text: '' }
  const next = node.parent.properties[node.parent.properties.indexOf(node) + 1]
  return { start: node.getStart(), end: next?.getStart() ?? node.parent.end - 1, text: '' }
}

/** Whether the node is part of a chain that starts at the client or a transaction. */
export const isInQuery = (node) =>
  ts.findAncestor(node, (outer) =>
    ts.isStatement(outer) ? 'quit' : ts.isCallExpression(outer) && /^(db|trx)\b/.test(outer.getText()),
  ) !== undefined

/** `await trx…` as a statement of its own, other than a commit or a rollback. */
export const isBareWrite = (node) =>
  ts.isExpressionStatement(node) && /^await (db|trx)\b(?!\.(commit|rollback))/.test(node.getText())

/** Renames tables and columns wherever the function means them: in SQL, in queries and in the rows that it reads. */
export function rename(nodes, names) {
  const words = new RegExp(`\\b(${Object.keys(names).join('|')})\\b`, 'g')
  const isName = (node) =>
    ts.isStringLiteral(node) ||
    ts.isTemplateHead(node) ||
    (node.parent.name === node &&
      (ts.isPropertyAccessExpression(node.parent)
        ? node.parent.expression.getText() !== 'input'
        : ts.isPropertyAssignment(node.parent) && isInQuery(node)))
  return nodes
    .filter((node) => isName(node) && node.getText().match(words))
    .map((node) =>
      replace(
        node,
        node.getText().replace(words, (word) => names[word]),
      ),
    )
}
