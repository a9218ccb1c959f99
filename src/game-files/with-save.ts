import { count } from '../scenario/input-error.ts';
import {
  changedBy,
  isSame,
  isWorldFor,
  type Scenario,
  tidyChanges,
  withEachTuning,
  withTunables,
  withWorld,
} from '../scenario/scenario.ts';
import { Tuning, type Changes } from '../sim/engine/tuning.ts';
import { queenTunables } from '../sim/systems/honey/tunables.ts';
import { migrationTunables } from '../sim/systems/migration/tunables.ts';
import { stormTunables } from '../sim/systems/moonstorms/tunables.ts';
import { playerTunables } from '../sim/systems/players/tunables.ts';
import { snowTunables } from '../sim/world/snow-tunables.ts';
import type { WorldData } from '../sim/world/world-data.ts';
import type { Save } from './save.ts';
import { summarise, type Settings } from './settings.ts';

export interface SaveOptions {
  /** Adds nothing but players to what the save holds, and uses the game's weather. */
  readonly asSaved?: boolean;
}

/** Something that a scenario can add to a save, beyond its players. */
export interface Addition {
  readonly offer: string;
  readonly tunable: string;
  /** What it adds under a tuning, in words, or null for nothing. */
  added(tuning: Tuning): string | null;
}

function counted(amount: number, noun: string): string | null {
  return amount > 0 ? count(amount, noun) : null;
}

/** What could be added to this world. Caves take nothing, and a save's own storm leaves no room for another. */
export function possibleAdditions({ kind, migration, storm, landmarks }: WorldData): Addition[] {
  if (kind === 'cave') return [];
  const hives = landmarks.filter((landmark) => landmark.kind === 'beequeenhive').length;
  const flocks: Addition = {
    offer: 'Add flocks',
    tunable: 'migration.flocks',
    added(tuning) {
      const { enabled, flocks: wanted } = tuning.read(migrationTunables);
      return enabled ? counted(wanted - migration.flocks.length, 'buzzard flock') : null;
    },
  };
  const newStorm: Addition = {
    offer: 'Add a storm',
    tunable: 'storms.enabled',
    added: (tuning) => (tuning.read(stormTunables).enabled ? 'a moonstorm' : null),
  };
  const queens: Addition = {
    offer: 'Add bee queens',
    tunable: 'queen.atHives',
    added: (tuning) => (tuning.read(queenTunables).atHives ? counted(hives, 'bee queen') : null),
  };
  return [flocks, ...(storm?.length ? [] : [newStorm]), ...(hives > 0 ? [queens] : [])];
}

/** What a scenario puts on a save at its start that the save does not hold. */
export function describeAdditions({ tunables }: Scenario, data: WorldData): string {
  const tuning = new Tuning(tunables);
  const { wanderers, coastWalkers } = tuning.read(playerTunables);
  const players = counted(wanderers + coastWalkers, 'player');
  const others = possibleAdditions(data).flatMap((addition) => addition.added(tuning) ?? []);
  if (others.length === 0)
    return players ? `Rookery adds only ${players} to the save.` : 'Rookery adds nothing to the save.';
  return `Rookery adds what the save does not hold: ${[...(players ? [players] : []), ...others].join(', ')}.`;
}

/** The tunables under which a save shows what it holds, and no more. */
export function asSavedTunables({ storm }: WorldData): Changes {
  return {
    'migration.flocks': 0,
    'storms.enabled': Boolean(storm?.length),
    'queen.atHives': false,
    'snow.model': 'weather',
  };
}

function withBaseline(scenario: Scenario, values: Changes): Scenario {
  const baseline = tidyChanges(values);
  if (isSame(baseline, scenario.baseline ?? {})) return scenario;
  return { ...scenario, baseline };
}

/** A scenario from before format 3 does not know which of its values are its save's own settings. */
export function withBaselineFrom(scenario: Scenario, { settings }: Save): Scenario {
  return scenario.baseline ? scenario : withBaseline(scenario, settings.values);
}

/**
 * Moves a scenario onto a save and its settings. One that was made on that save keeps its own. As in the game, a
 * setting at "default" leaves a tuning alone, unless it is there to undo another save's.
 */
export function withSave(scenario: Scenario, { world, settings }: Save, { asSaved }: SaveOptions = {}): Scenario {
  const values = scenario.world.kind === 'saved' ? settings.values : tidyChanges(settings.values);
  const isOnIt = isWorldFor(scenario.world, world);
  const moved = isOnIt ? scenario : withEachTuning(withWorld(scenario, world), (tuning) => changedBy(tuning, values));
  const based = isOnIt ? moved : withBaseline(moved, settings.values);
  return asSaved ? withEachTuning(based, (tuning) => changedBy(tuning, asSavedTunables(world.data))) : based;
}

/** Applies world settings, and says what they did. A save keeps its date, as `season_start` acts only on a new world. */
export function withSettings(scenario: Scenario, settings: Settings): { scenario: Scenario; remarks: string[] } {
  const isStart = (text: string): boolean => /^(start\.|season_start )/.test(text);
  const keepsDate = scenario.world.kind === 'saved';
  const values = Object.entries(settings.values).filter(([id]) => !(keepsDate && isStart(id)));
  const applied = settings.applied.filter((line) => !(keepsDate && isStart(line)));
  const warnings = [...settings.warnings];
  if (applied.length < settings.applied.length)
    warnings.push('season_start acts only when a world is generated, so the save keeps its date.');
  const changed = withTunables(scenario, Object.fromEntries(values));
  return {
    scenario: changed,
    remarks: [...summarise({ ...settings, applied, warnings }), ...remarksOnWeather(changed)],
  };
}

function remarksOnWeather({ tunables }: Scenario): string[] {
  const { model, weather } = new Tuning(tunables).read(snowTunables);
  if (model === 'weather' || weather === 'default') return [];
  return ['The weather setting counts only when snow comes with the weather (snow.model).'];
}
