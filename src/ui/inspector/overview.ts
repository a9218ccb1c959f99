import { count } from '../../scenario/input-error.ts';
import type { World } from '../../sim/engine/world.ts';
import { shadowsShow } from '../../sim/systems/buzzards/circling-buzzard.ts';
import { iceTunables } from '../../sim/systems/ice/tunables.ts';
import { MigrationManager } from '../../sim/systems/migration/migration-manager.ts';
import { Moonstorms } from '../../sim/systems/moonstorms/moonstorms.ts';
import { PenguinSpawner } from '../../sim/systems/penguins/penguin-spawner.ts';
import { penguinTunables } from '../../sim/systems/penguins/penguin-tunables.ts';
import { TRY_OUTCOMES } from '../../sim/systems/penguins/spawn-checks.ts';
import { figure } from '../words.ts';
import type { Fact, Report } from './report.ts';

/** What the penguin spawner is doing, or why it is doing nothing. */
export function spawnerStatus(world: World): string {
  const { lastOutcome } = world.manager(PenguinSpawner);
  if (world.read(penguinTunables).spawnInterval === 0) return 'No penguins come, because the time between flocks is 0.';
  if (world.players.length === 0) return 'No penguins come, because flocks land only near players.';
  return lastOutcome ? `Last try: ${TRY_OUTCOMES[lastOutcome].toLowerCase()}.` : 'No player has had a try yet.';
}

/** The world at a glance, with the reason for anything that is not happening. */
export function overviewOf(world: World): Report {
  const { state, tuning, players } = world;
  const spawner = world.manager(PenguinSpawner);
  const storm = world.manager(Moonstorms).moonstormNodes.value;
  const flocks = world.manager(MigrationManager).allPopulations();
  const isIcy = state.snowlevel > tuning.read(iceTunables).snowThreshold;
  return {
    title: 'The world',
    facts: [
      ['Penguins', spawnerStatus(world)],
      [
        'Ice',
        `${isIcy ? 'Lies' : 'None'}, as the snow level (${figure(state.snowlevel)}) is ${isIcy ? '' : 'not '}above ${tuning.read(iceTunables).snowThreshold}.`,
      ],
      ['Shadows', shadowsShow(world) ? 'Showing.' : 'Hidden at this hour and season; see "Shadows show".'],
      storm.length > 0
        ? ['Moonstorm', `Over ${count(storm.length, 'room')}`, { kind: 'room', id: storm[0] }]
        : ['Moonstorm', 'None.'],
      ...players.map(({ id, name }): Fact => ['Player', name ?? '', { kind: 'entity', id }]),
      ...spawner.colonies.map(({ ice, members }, i): Fact => [
        `Colony ${i + 1}`,
        count(members.size, 'bird'),
        { kind: 'colony', id: ice.inst.id },
      ]),
      ...flocks.map(({ uid, currentNode }): Fact => [`Flock ${uid}`, `in ${currentNode}`, { kind: 'flock', id: uid }]),
    ],
    debug: spawner.getDebugString(),
    groups: [],
  };
}
