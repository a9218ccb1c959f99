import { settingsNewInFormat3 } from '../scenario/older/saves.ts';
import {
  changedBy,
  isSame,
  isWorldFor,
  type SavedWorld,
  type Scenario,
  tidyChanges,
  withEachTuning,
  withTunables,
  withWorld,
} from '../scenario/scenario.ts';
import { Tuning, type Changes } from '../sim/engine/tuning.ts';
import { phaseAt } from '../sim/systems/honey/fight-tunables.ts';
import { migrationTunables } from '../sim/systems/migration/tunables.ts';
import type { WorldDate } from '../sim/world/dates.ts';
import { snowTunables } from '../sim/world/snow-tunables.ts';
import type { WorldData } from '../sim/world/world-data.ts';
import type { Save } from './save.ts';
import { GENERATOR_SETTINGS } from './setting-rules.ts';
import { summarise, type Settings } from './settings.ts';

export interface SaveOptions {
  /** Adds nothing but players to what the save holds, and uses the game's weather, flocks and queen. */
  readonly asSaved?: boolean;
}

/** The tunables under which a save shows what it holds, and no more. */
function asSavedTunables({ storm, queen, riftsAreOn = false }: WorldData): Changes {
  return {
    'migration.flocks': 0,
    'migration.source': 'hail',
    'rifts.enabled': riftsAreOn,
    'storms.enabled': Boolean(storm?.length),
    'queen.atHives': false,
    'queen.behaviour': 'fights',
    ...(queen && { 'queen.phase': phaseAt(queen.health) }),
    'snow.model': 'weather',
  };
}

/** Makes every tuning show what the save holds. */
export function withOnlyWhatIsSaved(scenario: Scenario, data: WorldData): Scenario {
  return withEachTuning(scenario, (tuning) => changedBy(tuning, asSavedTunables(data)));
}

function withBaseline(scenario: Scenario, values: Changes): Scenario {
  const baseline = tidyChanges(values);
  if (isSame(baseline, scenario.baseline ?? {})) return scenario;
  return { ...scenario, baseline };
}

/** A scenario from before format 3 does not know which of its values are its save's own settings. */
export function withBaselineFrom(scenario: Scenario, { settings }: Save): Scenario {
  if (scenario.baseline) return scenario;
  const unread = settingsNewInFormat3(settings.values);
  return withBaseline(
    withEachTuning(scenario, (tuning) => tidyChanges({ ...unread, ...tuning })),
    settings.values,
  );
}

/**
 * Moves a scenario onto a save and its settings. One that was made on that save keeps its own. As in the game, a
 * setting at "default" leaves a tuning alone, unless it is there to undo another save's.
 */
export function withSave(scenario: Scenario, { world, settings }: Save, { asSaved }: SaveOptions = {}): Scenario {
  const values = scenario.world.kind === 'saved' ? settings.values : tidyChanges(settings.values);
  const isOnIt = isWorldFor(scenario.world, world);
  const moved = isOnIt ? scenario : withEachTuning(withWorld(scenario, world), (tuning) => changedBy(tuning, values));
  const based = isOnIt ? moved : withBaseline(moved, { ...scenario.baseline, ...values });
  return asSaved ? withOnlyWhatIsSaved(based, world.data) : based;
}

/** A save keeps what was settled when it was generated, and any length that was drawn for it. */
function settingsOnSave(settings: Settings, date?: WorldDate): Settings {
  const drawn = (date?.drawnLengths ?? []).filter((season) =>
    settings.applied.some((line) => line.startsWith(`${season} = "random"`)),
  );
  const settled = [
    ...GENERATOR_SETTINGS,
    ...drawn.map((key) => ({ key, prefix: `seasons.${key}Length`, kept: 'length' })),
  ];
  const named = settled.filter(({ key }) => settings.applied.some((line) => line.startsWith(`${key} `)));
  const values = Object.entries(settings.values).filter(([id]) => !settled.some(({ prefix }) => id.startsWith(prefix)));
  const remarks = named.map(
    ({ key, kept }) => `${key} is settled when a world is generated, so the save keeps its ${kept}.`,
  );
  return {
    ...settings,
    values: Object.fromEntries(values),
    applied: settings.applied.filter((line) => !named.some(({ key }) => line.startsWith(`${key} `))),
    warnings: [...settings.warnings, ...remarks],
  };
}

/** Applies world settings, and says what they did. */
export function withSettings(
  scenario: Scenario,
  settings: Settings,
  savedWorld?: SavedWorld,
): { scenario: Scenario; remarks: string[] } {
  const acting = scenario.world.kind === 'saved' ? settingsOnSave(settings, savedWorld?.data.date) : settings;
  const changed = withTunables(scenario, acting.values);
  return { scenario: changed, remarks: [...summarise(acting), ...remarksOnChoices(changed, acting)] };
}

/** Some settings need the game's own way of things to be chosen. */
function remarksOnChoices({ tunables }: Scenario, { applied }: Settings): string[] {
  const tuning = new Tuning(tunables);
  const { model, weather } = tuning.read(snowTunables);
  const setsRifts = applied.some((line) => /^(rifts|lunarhail)_/.test(line));
  return [
    model !== 'weather' && weather !== 'default'
      ? 'The weather setting counts only when snow comes with the weather (snow.model).'
      : [],
    setsRifts && tuning.read(migrationTunables).source !== 'hail'
      ? 'Rifts and hail count only when flocks come from hail (migration.source).'
      : [],
  ].flat();
}
