const LONGEST = 100

const plain = (name: string): string => name.toLowerCase().replaceAll('_', '')

/** `. Did you mean x?` for the nearest of the names, or nothing if none is near. */
export function didYouMean(
  wrong: string,
  names: Iterable<string>,
  show: (name: string) => string = String,
): string {
  const name = nearestName(wrong, names)
  return name === undefined ? '' : `. Did you mean ${show(name)}?`
}

export function nearestName(wrong: string, names: Iterable<string>): string | undefined {
  if (wrong.length > LONGEST) return undefined
  const wanted = plain(wrong)
  let nearest: string | undefined
  let least = wanted.length < 3 ? 1 : wanted.length < 6 ? 2 : 3
  for (const name of names) {
    const edits = name === wrong ? least : editsBetween(wanted, plain(name))
    if (edits < least) [nearest, least] = [name, edits]
  }
  return nearest
}

// Two letters that have changed places count as one edit.
function editsBetween(a: string, b: string): number {
  if (Math.abs(a.length - b.length) > 2) return Number.POSITIVE_INFINITY
  const table = Array.from({ length: a.length + 1 }, (_, i) => [i])
  const at = (i: number, j: number): number => (i === 0 ? j : (table[i]?.[j] as number))
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const edits = Math.min(
        at(i - 1, j) + 1,
        at(i, j - 1) + 1,
        at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]),
      )
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      table[i]?.push(isSwap ? Math.min(edits, at(i - 2, j - 2) + 1) : edits)
    }
  }
  return at(a.length, b.length)
}
