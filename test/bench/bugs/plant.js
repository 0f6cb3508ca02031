// A variant is a shop with at most one change: `{ orm, actions, scenarios }`, and the change's `kind`, `rule` and `place`.
import { MIGRATIONS } from './rules.js'
import { SCENARIOS } from './scenarios.js'
import * as onKnex from './shop/knex.js'
import * as onKysely from './shop/kysely.js'
import * as onPrisma from './shop/prisma.js'
import { applyEdits, nodesOf } from './syntax.js'

export const SOUND = Object.entries({ Knex: onKnex, Kysely: onKysely, Prisma: onPrisma }).map(
  ([orm, actions]) => ({ orm, actions, scenarios: SCENARIOS }),
)

/** A variant for every place where one of the rules fits. It has the scenarios that reach the changed function. */
export function plant(kind, rules) {
  return Object.entries(rules).flatMap(([rule, finders]) => {
    const variants = SOUND.flatMap(({ orm, actions }) =>
      Object.entries(actions).flatMap(([name, action]) =>
        changesOf(name, String(action), [finders].flat()).map((change) => ({ orm, kind, rule, ...change })),
      ),
    )
    if (variants.length === 0) throw new Error(`The rule "${rule}" fits nowhere.`)
    return variants
  })
}

function changesOf(name, source, finders) {
  const scenarios = SCENARIOS.filter(({ action }) => action === name)
  return finders
    .flatMap((find) => find(nodesOf(source), scenarios[0].input))
    .filter(({ edits }) => edits.length > 0)
    .map(({ edits, believes }) => {
      const [{ start, end, text }] = edits
      const line = source.slice(0, start).split('\n').length
      return {
        place: `${name}:${line} ${source.slice(start, end)} → ${text}`.replace(/\s+/g, ' '),
        actions: { [name]: new Function(`return ${applyEdits(source, edits)}`)() },
        scenarios,
        believes,
      }
    })
}

export const MIGRATED = Object.entries(MIGRATIONS).flatMap(([rule, migrations]) =>
  migrations.flatMap((migration) =>
    SOUND.map((shop) => ({ ...shop, kind: 'schema', rule, place: migration, migration })),
  ),
)
