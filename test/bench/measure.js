const ROUNDS = 61
const SLICE_MS = 40
const WARM_UP_MS = 1500

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]

async function msPerRun(run, forMs) {
  const start = performance.now()
  let runs = 0
  do {
    await run()
    runs++
  } while (performance.now() - start < forMs)
  const elapsed = performance.now() - start
  // Timers and the like that a contender left must not run in the next one's time.
  await new Promise(setImmediate)
  return elapsed / runs
}

/** Runs the contenders by turns. Gives each one's median time, and `over(a, b)`: the median of their ratios in a round. */
export async function interleave(contenders) {
  const entries = Object.entries(contenders)
  const times = Object.fromEntries(entries.map(([name]) => [name, []]))
  for (const [, run] of entries) await msPerRun(run, WARM_UP_MS)
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, run] of round % 2 ? entries.toReversed() : entries)
      times[name].push(await msPerRun(run, SLICE_MS))
  }
  return {
    ms: (name) => median(times[name]),
    over: (name, other) => median(times[name].map((time, round) => time / times[other][round])),
  }
}

export function heapUsed() {
  globalThis.gc()
  return process.memoryUsage().heapUsed
}
