// Plants bugs in a shop, and counts those that each kind of test catches: see docs/bugs-caught.md.
// With --list it also prints each bug, and why each contender failed on it.
import { runCheck, runPasted, runSweep, writePasted } from './pasted.js'
import { MIGRATED, plant, SOUND } from './plant.js'
import { withDatabase } from './real.js'
import { showBug, showTables } from './report.js'
import { REWRITES, RULES } from './rules.js'
import { runStubbed, writeStubbed } from './stubbed.js'

const { SQLMOCK_PG_URL } = process.env
if (!SQLMOCK_PG_URL) {
  console.error('Set SQLMOCK_PG_URL to a PostgreSQL server on which this may make and drop a database.')
  process.exit(2)
}

const writeTests = async (variant) => ({
  pasted: await writePasted(variant),
  stubbed: variant.orm === 'Knex' ? await writeStubbed(variant) : [],
})

/** The failure of each contender on a mock, if it has one. */
async function runMocked(variant, tests, url) {
  const reaching = (all) => all.filter(({ scenario }) => variant.scenarios.includes(scenario))
  const ours = reaching(tests.pasted)
  const pasted = await runPasted(variant, ours)
  return {
    pasted,
    checked: pasted ?? (await runCheck(variant, ours, url)) ?? (await runSweep(variant, ours)),
    stubbed: await runStubbed(variant, reaching(tests.stubbed)),
  }
}

await withDatabase(SQLMOCK_PG_URL, async ({ url, migrate, runReal }) => {
  const soundTests = {}
  for (const shop of SOUND) soundTests[shop.orm] = await writeTests(shop)

  async function assertSoundShopsPass() {
    await migrate(undefined)
    for (const shop of SOUND) {
      const failures = { ...(await runMocked(shop, soundTests[shop.orm], url)), real: await runReal(shop) }
      for (const [contender, cause] of Object.entries(failures))
        if (cause) throw new Error(`The ${contender} test fails on the sound shop on ${shop.orm}.`, { cause })
    }
  }
  await assertSoundShopsPass()

  const rewrites = []
  for (const variant of plant('harmless rewrites', REWRITES)) {
    const real = await runReal(variant)
    if (real) throw new Error(`${variant.place} is not harmless.`, { cause: real })
    rewrites.push({ ...variant, later: await runMocked(variant, soundTests[variant.orm], url) })
  }

  const bugs = []
  const planted = [...Object.entries(RULES).flatMap(([kind, rules]) => plant(kind, rules)), ...MIGRATED]
  for (const variant of planted) {
    await migrate(variant.migration)
    const real = await runReal(variant)
    // Many a migration does no harm, so one counts only if the real test fails.
    if (variant.migration && !real) continue
    const later = { ...(await runMocked(variant, soundTests[variant.orm], url)), real }
    // A migration leaves the code as it is, and so the tests that are written from it.
    const fromStart = variant.migration
      ? later
      : { ...(await runMocked(variant, await writeTests(variant), url)), real }
    bugs.push({ ...variant, later, fromStart })
    if (process.argv.includes('--list')) console.log(showBug(bugs.at(-1)))
  }
  // Again, lest a bug has left a client broken, and later ones were caught for that.
  await assertSoundShopsPass()

  console.log(showTables(bugs, rewrites))
  console.log(
    `\n${planted.length - bugs.length} of ${MIGRATED.length} migrated shops passed on PostgreSQL, and are not counted.`,
  )
})
