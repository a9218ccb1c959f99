import { Dna, Egg, Tent } from 'lucide';
import { count } from '../../../scenario/input-error.ts';
import type { Entity } from '../../../sim/engine/entity.ts';
import type { World } from '../../../sim/engine/world.ts';
import { Hunger } from '../../../sim/systems/penguins/hunger.ts';
import { PenguinSpawner } from '../../../sim/systems/penguins/penguin-spawner.ts';
import { penguinTunables } from '../../../sim/systems/penguins/penguin-tunables.ts';
import { Penguin } from '../../../sim/systems/penguins/penguin.ts';
import { TRY_OUTCOMES } from '../../../sim/systems/penguins/spawn-checks.ts';
import { isCave } from '../../../sim/world/caves.ts';
import { aroundAny, entitiesOf, type Guide, guidesFor, playerNearest } from '../../guide.ts';
import type { Sprite } from '../../layers/sprites.ts';
import type { Picture, Frame } from '../../picture.ts';
import { placeFacts, speedFacts, type Fact, type Report } from '../../report.ts';
import { badge, clearOfBadges, spotOf } from '../../strokes.ts';
import type { SystemView } from '../../system-view.ts';
import { placingOnLand, pointing } from '../../tool.ts';
import { numberText, timeUntil, yesOrNo } from '../../words.ts';
import { SEARCH_OVERLAY } from './search.ts';
import { WALL_OVERLAY, WALL_TOOL } from './walls.ts';

const COLONY_COLOUR = 0xa9dcf5;
const MUTATED_COLOUR = 0x8ff0c4;

function drawColonies(picture: Picture, { world, camera, farness }: Frame): void {
  if (farness === 0) return;
  for (const { rookery, members, mutated, ice } of world.root.get(PenguinSpawner)?.colonies ?? []) {
    const spot = clearOfBadges(picture, spotOf(camera, rookery, 10));
    badge(picture, spot, { colour: mutated ? MUTATED_COLOUR : COLONY_COLOUR, icon: 'penguin', alpha: farness });
    picture.labels.unshift({
      text: String(members.size),
      style: 'count',
      x: spot.x + 10,
      y: spot.y + 8,
      alpha: farness,
    });
    picture.targets.push({ ...spot, item: { kind: 'colony', id: ice.inst.id } });
  }
}

/** What the penguin spawner is doing, or why it is doing nothing. */
function spawnerStatus(world: World): string {
  const { lastOutcome } = world.manager(PenguinSpawner);
  if (isCave(world)) return 'Caves have no penguins.';
  if (world.read(penguinTunables).spawnInterval === 0) return 'No penguins come, because the time between flocks is 0.';
  if (world.players.length === 0) return 'No penguins come, because flocks land only near players.';
  return lastOutcome ? `Last try: ${TRY_OUTCOMES[lastOutcome].toLowerCase()}.` : 'No player has had a try yet.';
}

export function reportColony(world: World, iceId: number): Report | undefined {
  const spawner = world.root.get(PenguinSpawner);
  const index = spawner?.colonies.findIndex(({ ice }) => ice.inst.id === iceId) ?? -1;
  if (!spawner || index < 0) return undefined;
  const { rookery, members, mutated, numSpawned, boulders, ice } = spawner.colonies[index];
  const iceState = ice.isFaded.value
    ? `not slippery: the snow level is only ${numberText(world.state.snowlevel)}`
    : 'slippery';
  return {
    title: `Colony ${index + 1}`,
    facts: [
      ...placeFacts(world, rookery),
      ['Birds', `${members.size}, of ${numSpawned} ever sent`],
      ['Mutated', yesOrNo(mutated)],
      ['Boulders', String(boulders.length)],
      ['Ice', `${numberText(100 * (1 - ice.ice.look.erosion), 0)}% there, ${iceState}`],
    ],
    view: { ...rookery, span: 40 },
    groups: ['penguins', 'rookery', 'ice'],
  };
}

function birdFacts(bird: Entity): Fact[] {
  const death = bird.get(Hunger)?.death;
  return [
    ['Colony', String(bird.get(Penguin)?.colonyNum ?? 'none')],
    ['Starves', death ? `in ${timeUntil(death, bird.world)}` : 'no'],
    ...speedFacts(bird),
  ];
}

const AROUND_LANDING: Guide = {
  around: (world) => {
    const origin = world.manager(PenguinSpawner).lastSearch?.origin;
    return origin ? [origin] : aroundAny('player').around(world);
  },
};

function newestIce(world: World): Entity | undefined {
  return entitiesOf(world, 'penguin_ice').at(-1);
}

const BIRD: Sprite = { size: 2.2, waddle: 0.13, shadow: 0.85, spacing: 1.35 };

export const penguinView: SystemView<'penguins'> = {
  prefabs: {
    penguin: { picture: BIRD, tunables: ['penguins', 'fades', 'shock', 'creatures'], facts: birdFacts },
    mutated_penguin: { picture: BIRD, tunables: ['penguins', 'creatures', 'shock'], facts: birdFacts },
    rock_ice: { name: 'Ice boulder', picture: { size: 2.4, shadow: 1.1 }, tunables: ['rookery'] },
    structure: { picture: { size: 3.6, shadow: 1 }, tunables: ['penguins', 'lights'] },
  },
  focus: {
    birds: newestIce,
    colonies: newestIce,
    mutatedShare: newestIce,
    penguinsMet: playerNearest('penguin', 'mutated_penguin'),
  },
  tools: {
    colony: placingOnLand('colony', Egg),
    structure: placingOnLand('structure', Tent),
    wall: WALL_TOOL,
    mutate: pointing('mutate', { label: 'Mutate a penguin', hint: 'Click a penguin.', icon: Dna }),
  },
  overlays: {
    colonies: {
      label: 'Colonies',
      colour: COLONY_COLOUR,
      help: 'From afar, a badge with the number of birds. Green ones are mutated.',
      marks: drawColonies,
    },
    search: SEARCH_OVERLAY,
    walls: WALL_OVERLAY,
  },
  guides: {
    ...guidesFor('penguins', ['colonySpacing', 'structureDistance', 'potterRadius'], aroundAny('penguin_ice')),
    ...guidesFor('rookery', ['clearance', 'boulderNear', 'boulderFar'], aroundAny('penguin_ice')),
    ...guidesFor('penguins', ['landingSpacing', 'scatter'], AROUND_LANDING),
    ...guidesFor('rookery', ['shoreRadius', 'reuseDistance', 'firstRadius', 'secondRadius'], AROUND_LANDING),
    'rookery.waterRadius': aroundAny('player'),
  },
  commands: { buildWall: () => 'Build a wall', mutate: () => 'Mutate a penguin' },
  overview: (world) => [
    ['Penguins', spawnerStatus(world)],
    ...world
      .manager(PenguinSpawner)
      .colonies.map(({ ice, members }, i): Fact => [
        `Colony ${i + 1}`,
        count(members.size, 'bird'),
        { kind: 'colony', id: ice.inst.id },
      ]),
  ],
};
