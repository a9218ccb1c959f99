import { count } from '../scenario/input-error.ts';
import { changedBy, type Scenario } from '../scenario/scenario.ts';
import { type Changes, Tuning } from '../sim/engine/tuning.ts';
import { queenTunables } from '../sim/systems/honey/tunables.ts';
import { migrationTunables } from '../sim/systems/migration/tunables.ts';
import { stormTunables } from '../sim/systems/moonstorms/tunables.ts';
import { playerTunables } from '../sim/systems/players/tunables.ts';
import { obstacleToFlocks } from '../sim/systems/rifts/tunables.ts';
import type { Landmark, WorldData } from '../sim/world/world-data.ts';

// What a scenario puts on a save that the save does not hold, and what it could.

/** Something that a scenario can add to a save, beyond its players. */
interface Addition {
  readonly offer: string;
  readonly values: Changes;
  /** What it adds under a tuning, in words, or null for nothing. */
  added(tuning: Tuning): string | null;
}

export type Offer = Pick<Addition, 'offer' | 'values'>;

function counted(amount: number, noun: string): string | null {
  return amount > 0 ? count(amount, noun) : null;
}

function landmarksOf({ landmarks }: WorldData, kind: Landmark['kind']): number {
  return landmarks.filter((landmark) => landmark.kind === kind).length;
}

/** Caves take nothing, and a save's own storm leaves no room for another. */
function possibleAdditions(data: WorldData): Addition[] {
  if (data.kind === 'cave') return [];
  const flocks: Addition = {
    offer: 'Add flocks',
    values: { 'migration.source': 'start', 'migration.flocks': migrationTunables.specs.flocks.default },
    added(tuning) {
      const { enabled, flocks: wanted } = tuning.read(migrationTunables);
      return enabled ? counted(wanted - data.migration.flocks.length, 'buzzard flock') : null;
    },
  };
  const newStorm: Addition = {
    offer: 'Add a storm',
    values: { 'storms.enabled': true },
    added: (tuning) => (tuning.read(stormTunables).enabled ? 'a moonstorm' : null),
  };
  const queens: Addition = {
    offer: 'Add a roaming queen',
    values: { 'queen.behaviour': 'roams', 'queen.atHives': true },
    added(tuning) {
      const { enabled, atHives } = tuning.read(queenTunables);
      return enabled && atHives ? counted(landmarksOf(data, 'beequeenhive'), 'bee queen') : null;
    },
  };
  return [flocks, ...(data.storm?.length ? [] : [newStorm]), queens];
}

export function describeAdditions({ tunables }: Scenario, data: WorldData): string {
  const tuning = new Tuning(tunables);
  const { wanderers, coastWalkers } = tuning.read(playerTunables);
  const players = counted(wanderers + coastWalkers, 'player');
  const others = possibleAdditions(data).flatMap((addition) => addition.added(tuning) ?? []);
  if (others.length === 0)
    return players ? `Rookery adds only ${players} to the save.` : 'Rookery adds nothing to the save.';
  return `Rookery adds what the save does not hold: ${[...(players ? [players] : []), ...others].join(', ')}.`;
}

/** Why hail will make no flocks on a save, and the values that would mend that, if any. */
export function whyNoFlocks({ tunables }: Scenario, data: WorldData): { reason: string; values?: Changes } | null {
  const tuning = new Tuning(tunables);
  if (data.kind === 'cave' || tuning.read(migrationTunables).source !== 'hail') return null;
  const obstacle = obstacleToFlocks(tuning, landmarksOf(data, 'buzzardspawner'));
  return obstacle && { ...obstacle, reason: `No new flocks will come, as ${obstacle.reason}.` };
}

/** A button for each thing that the save lacks, and that the scenario does not add yet. */
export function offersFor(scenario: Scenario, data: WorldData): Offer[] {
  const adds = (addition: Addition, tunables: Changes): boolean => addition.added(new Tuning(tunables)) !== null;
  const additions = possibleAdditions(data).filter(
    (each) => !adds(each, scenario.tunables) && adds(each, changedBy(scenario.tunables, each.values)),
  );
  const values = whyNoFlocks(scenario, data)?.values;
  return values ? [{ offer: 'Turn rifts on', values }, ...additions] : additions;
}
