import { createMock, toCode } from 'ts-sqlmock'
import { describe, expect, test } from 'vitest'
import { scratchFile } from '../support/files.ts'
import { APPS, ORMS } from '../support/orms.ts'
import { paste } from '../support/paste.ts'
import { EVERY_REAL, useDatabase } from '../support/real-orms.ts'
import { KNEX } from './knex-scenarios.ts'
import { KYSELY } from './kysely-scenarios.ts'
import { PRISMA } from './prisma-scenarios.ts'
import { connectRival, NO_RIVAL } from './rival.ts'
import { outcomeOf, seen } from './seen.ts'
import { SHARED } from './shared-scenarios.ts'

const SCENARIOS = { knex: KNEX, kysely: KYSELY, prisma: PRISMA }
const REAL_ERROR = /\.willReturnError\(.*\)$/gm

/** The expectations of a run with nothing of the driver in them: the first error is a `dbError`, and no other is told. */
function neutral(code) {
  let errors = 0
  return code.replace(REAL_ERROR, () => (errors++ === 0 ? '.willReturnError(error())' : ''))
}

describe.each(EVERY_REAL)('$orm on $dialect', ({ orm, dialect, absent, driverFor }) => {
  describe.skipIf(absent)('shows the application what the database does', () => {
    const database = useDatabase(dialect)
    const scenarios = Object.entries({ ...SHARED, ...SCENARIOS[orm] }).filter(
      ([, { on }]) => on?.includes(dialect) ?? true,
    )

    const play = (scenario, app, rival = NO_RIVAL) =>
      outcomeOf(() => scenario.run(app, { dialect, rival })).finally(app.close)
    const playForReal = async (scenario, open) => {
      await database.seed()
      const rival = await connectRival(dialect, database.url)
      return play(scenario, open(), rival).finally(rival.close)
    }

    test.for(scenarios)('%s', async ([, scenario]) => {
      const real = () => driverFor(database.url)
      const truth = await playForReal(scenario, () => APPS[orm](real(), dialect))
      if (!scenario.error) expect(truth.error).toBeUndefined()

      const recording = scratchFile()
      const recorder = createMock({ dialect, recording, mode: 'record' })
      const recorded = await playForReal(scenario, () => ORMS[orm](recorder, dialect, { real }))
      recorder.dispose()
      expect(seen(recorded, database), 'passed through').toEqual(seen(truth, database))
      expect(recorder.history.some(({ error }) => error)).toBe(scenario.error !== undefined)

      const replayer = createMock({ dialect, recording, mode: 'replay' })
      const replayed = await play(scenario, ORMS[orm](replayer, dialect))
      replayer.dispose()
      expect(seen(replayed, database, true), 'replayed').toEqual(seen(recorded, database, true))

      const mock = createMock({ dialect })
      paste(neutral(toCode(recorder.history)), mock, { error: scenario.error })
      const mocked = await play(scenario, ORMS[orm](mock, dialect))
      expect(seen(mocked, database), 'mocked').toEqual(seen(truth, database))
      mock.dispose()
    })
  })
})
