/** `Symbol.dispose`, or where a sandbox lacks it, the symbol that compiled `using` falls back to. */
export const DISPOSE: symbol = Symbol.dispose ?? Symbol.for('Symbol.dispose')
