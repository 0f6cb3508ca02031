export interface Cell {
  text: string
  quoted: boolean
}

export interface Line {
  /** Where the record starts in the input, from 1. */
  number: number
  cells: Cell[]
}

export const isEmpty = ({ text, quoted }: Cell): boolean => text === '' && !quoted

/** A delimiter at the end of a line adds no value. */
export const filledWidth = ({ cells }: Line): number => cells.findLastIndex((cell) => !isEmpty(cell)) + 1

/** Where each name stands in the line, in its own case or else in any; -1 if it does not. */
export function placesOf(names: readonly string[], { cells }: Line): number[] {
  const free: (string | undefined)[] = cells.map(({ text }) => text)
  return names.map((name) => {
    const exact = free.indexOf(name)
    const place = exact >= 0 ? exact : free.findIndex((text) => text?.toLowerCase() === name.toLowerCase())
    if (place >= 0) free[place] = undefined
    return place
  })
}
