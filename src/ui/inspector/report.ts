import { count } from '../../scenario/input-error.ts';
import { MAP_VIEW } from '../../scenario/map-presets.ts';
import type { View } from '../../scenario/scenario.ts';
import type { StateValue } from '../../sim/engine/component.ts';
import type { Entity } from '../../sim/engine/entity.ts';
import type { Point } from '../../sim/engine/maths.ts';
import type { World } from '../../sim/engine/world.ts';
import { BUZZARD, BuzzardFlocks } from '../../sim/systems/buzzards/buzzard-flocks.ts';
import { MigrationManager } from '../../sim/systems/migration/migration-manager.ts';
import { Moonstorms } from '../../sim/systems/moonstorms/moonstorms.ts';
import { PenguinSpawner } from '../../sim/systems/penguins/penguin-spawner.ts';
import type { GroupId } from '../../sim/tuning.ts';
import { isBridge, isClosed, regionOf } from '../../sim/world/regions.ts';
import type { Subject } from '../../store/map-store.ts';
import { figure, humanised, nameFor } from '../words.ts';

export type Fact = readonly [label: string, value: string, link?: Subject];

/** What the inspector says about something. */
export interface Report {
  readonly title: string;
  readonly facts: readonly Fact[];
  readonly debug: string;
  /** A view that shows it. */
  readonly view?: View;
  /** The tunables that govern it. */
  readonly groups: readonly GroupId[];
}

const GOVERNED_BY: Record<string, readonly GroupId[]> = {
  player: ['players', 'ice', 'honey', 'storms', 'lights'],
  penguin: ['penguins', 'fades', 'shock', 'creatures'],
  mutated_penguin: ['penguins', 'creatures', 'shock'],
  beequeen: ['queen', 'honey'],
  beequeenhive: ['queen'],
  honey_trail: ['honey', 'queen'],
  circlingbuzzard: ['shadows'],
  buzzardspawner: ['shadows'],
  circlingbuzzard_lunar: ['lunarShadows', 'migration', 'shadows'],
  rock_ice: ['rookery'],
  structure: ['penguins', 'lights'],
  portal: ['players'],
  tall_tree: ['cameraFade', 'camera'],
  floating_lantern: ['lanterns', 'lights', 'camera'],
  supernova: ['supernova'],
  blocker: ['supernova'],
};

function text(value: StateValue): string {
  if (value === null || typeof value === 'boolean') return value === null ? 'none' : value ? 'yes' : 'no';
  if (typeof value === 'object') return value.map(text).join(', ') || 'none';
  return typeof value === 'number' ? figure(value) : value;
}

function placeFacts({ map }: World, at: Point): Fact[] {
  const room = map.roomNumberAt(at);
  const region = map.regionAt(at);
  const where: Fact[] =
    region === undefined
      ? []
      : [
          ['Room', String(room), { kind: 'room', id: room }],
          ['Region', region, { kind: 'region', id: region }],
        ];
  return [['Position', text([at.x, at.z])], ...where];
}

function debugOf(entity: Entity): string {
  const lines = entity.components.flatMap((each) =>
    each.getDebugString?.() ? `${each.kind.id}: ${each.getDebugString()}` : [],
  );
  return [`${entity.id} - ${entity.prefab} [${entity.tags.join(' ')}]`, ...lines].join('\n');
}

function reportEntity(world: World, id: number): Report | undefined {
  const entity = world.entities.get(id);
  if (!entity) return undefined;
  const { look, components } = entity;
  const states = components.flatMap((component) => Object.entries(component.hashedState?.() ?? {}));
  const basics: Fact[] = [
    ['Alpha', text(look.alpha)],
    ['Scale', text(entity.poseAt(world.tick).scale)],
    ['Asleep', text(entity.asleep)],
  ];
  return {
    title: entity.name ?? humanised(entity.prefab),
    facts: [
      ...placeFacts(world, entity.poseAt(world.tick)),
      ...basics,
      ...states.map(([key, value]): Fact => [humanised(key), text(value)]),
    ],
    debug: debugOf(entity),
    groups: GOVERNED_BY[entity.prefab] ?? [],
  };
}

function reportFlock(world: World, uid: number): Report | undefined {
  const manager = world.root.get(MigrationManager);
  const flock = manager?.getPopulationGroup(uid);
  if (!manager || !flock) return undefined;
  const pace = manager.rulesOf(flock.type)?.getMigrateTimeMult(world) ?? 1;
  const followed = world.manager(BuzzardFlocks).pursuits.find((pursuit) => pursuit.flock === flock)?.player;
  const wait = pace > 0 ? `${figure(Math.max(0, flock.migrateTimer) / pace, 0)} s at this pace` : 'never at this pace';
  return {
    title: `Flock ${uid}`,
    facts: [
      ['Species', nameFor(flock.type)],
      ['Birds', String(flock.entities.length)],
      ['Region', flock.currentNode, { kind: 'region', id: flock.currentNode }],
      followed ? ['Following', followed.name ?? '', { kind: 'entity', id: followed.id }] : ['Moves in', wait],
      ['Timer', `${figure(flock.migrateTimer, 1)} s, ${followed ? 'held' : `running at ×${figure(pace)}`}`],
      ['Planned path', flock.migrationPath.join(' → ') || 'none: no region is linked to this one'],
      ['Remembers', text(flock.recentlyVisitedNodes)],
    ],
    debug: `${flock.type} ${uid}: ${flock.entities.length} at ${flock.currentNode}, timer ${flock.migrateTimer.toFixed(1)}`,
    view: MAP_VIEW,
    groups: flock.type === BUZZARD ? ['migration', 'lunarShadows'] : [],
  };
}

function reportColony(world: World, iceId: number): Report | undefined {
  const spawner = world.root.get(PenguinSpawner);
  const index = spawner?.colonies.findIndex(({ ice }) => ice.inst.id === iceId) ?? -1;
  if (!spawner || index < 0) return reportEntity(world, iceId);
  const { rookery, members, mutated, numSpawned, boulders, ice } = spawner.colonies[index];
  const iceState = ice.isFaded.value
    ? `not slippery: the snow level is only ${figure(world.state.snowlevel)}`
    : 'slippery';
  return {
    title: `Colony ${index + 1}`,
    facts: [
      ...placeFacts(world, rookery),
      ['Birds', `${members.size}, of ${numSpawned} ever sent`],
      ['Mutated', text(mutated)],
      ['Boulders', String(boulders.length)],
      ['Ice', `${figure(100 * (1 - ice.ice.look.erosion), 0)}% there, ${iceState}`],
    ],
    debug: spawner.getDebugString(),
    view: { ...rookery, span: 40 },
    groups: ['penguins', 'rookery', 'ice'],
  };
}

function reportRoom(world: World, number: number): Report | undefined {
  const room = world.map.room(number);
  if (!room) return undefined;
  const region = regionOf(room.id);
  return {
    title: `Room ${number}`,
    facts: [
      ['Region', region, { kind: 'region', id: region }],
      ['Centre', text([room.centre.x, room.centre.z])],
      ['Neighbours', text(room.neighbours)],
      ['Tags', text(room.tags)],
      ['For flocks', isClosed(room) ? 'closed' : isBridge(room) ? 'a bridge' : 'open'],
      ['In the moonstorm', text(world.root.get(Moonstorms)?.moonstormNodes.value.includes(number) ?? false)],
    ],
    debug: room.id,
    view: { ...room.centre, span: 240 },
    groups: ['storms'],
  };
}

function reportRegion(world: World, name: string): Report | undefined {
  const region = world.map.regions.get(name);
  if (!region) return undefined;
  const manager = world.root.get(MigrationManager);
  const links = world.map.neighboursOf(name);
  const flocks = manager?.allPopulations().filter(({ currentNode }) => currentNode === name) ?? [];
  return {
    title: name,
    facts: [
      ['Rooms', String(region.rooms.length)],
      ['Flock time so far', `${figure(manager?.timeByRegion().get(name) ?? 0, 0)} s`],
      ...flocks.map(({ uid, entities }): Fact => [
        'Here now',
        `Flock ${uid}, ${count(entities.length, 'bird')}`,
        { kind: 'flock', id: uid },
      ]),
      ...links.map((other): Fact => ['Linked to', other, { kind: 'region', id: other }]),
      ...(links.length === 0 ? [['Linked to', 'nothing, so no flock comes or goes'] as const] : []),
    ],
    debug: `${name}: rooms ${region.rooms.join(' ')}`,
    view: { ...region.centre, span: 600 },
    groups: ['migration'],
  };
}

/** Undefined if it does not exist at this tick. */
export function reportOn(world: World, subject: Subject): Report | undefined {
  if (subject.kind === 'region') return reportRegion(world, subject.id);
  return { entity: reportEntity, flock: reportFlock, colony: reportColony, room: reportRoom }[subject.kind](
    world,
    subject.id,
  );
}
