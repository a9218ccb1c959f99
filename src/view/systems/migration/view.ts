import { count } from '../../../scenario/input-error.ts';
import { MAP_VIEW } from '../../../scenario/map-presets.ts';
import type { World } from '../../../sim/engine/world.ts';
import { BUZZARD, BuzzardFlocks } from '../../../sim/systems/buzzards/buzzard-flocks.ts';
import { MigrationManager } from '../../../sim/systems/migration/migration-manager.ts';
import type { Fact, Report } from '../../report.ts';
import type { SystemView } from '../../system-view.ts';
import { numberText, listed, nameFor, regionName } from '../../words.ts';
import { FLOCK_OVERLAY } from './flocks.ts';
import { MIGRATION_TOOLS } from './tools.ts';

export function reportFlock(world: World, uid: number): Report | undefined {
  const manager = world.root.get(MigrationManager);
  const flock = manager?.getPopulationGroup(uid);
  if (!manager || !flock) return undefined;
  const pace = manager.rulesOf(flock.type)?.getMigrateTimeMult(world) ?? 1;
  const followed = world.manager(BuzzardFlocks).pursuits.find((pursuit) => pursuit.flock === flock)?.player;
  const wait =
    pace > 0 ? `${numberText(Math.max(0, flock.migrateTimer) / pace, 0)} s at this pace` : 'never at this pace';
  return {
    title: `Flock ${uid}`,
    facts: [
      ['Species', nameFor(flock.type)],
      ['Birds', String(flock.entities.length)],
      ['Region', regionName(flock.currentNode), { kind: 'region', id: flock.currentNode }],
      followed ? ['Following', followed.name ?? '', { kind: 'entity', id: followed.id }] : ['Moves in', wait],
      ['Timer', `${numberText(flock.migrateTimer, 1)} s, ${followed ? 'held' : `running at ×${numberText(pace)}`}`],
      ['Planned path', flock.migrationPath.map(regionName).join(' › ') || 'none: no region is linked to this one'],
      ['Remembers', listed(flock.recentlyVisitedNodes)],
    ],
    view: MAP_VIEW,
    groups: flock.type === BUZZARD ? ['migration', 'lunarShadows'] : [],
  };
}

export function reportRegion(world: World, name: string): Report | undefined {
  const region = world.map.regions.get(name);
  if (!region) return undefined;
  const manager = world.root.get(MigrationManager);
  const links = world.map.neighboursOf(name);
  const flocks = manager?.allPopulations().filter(({ currentNode }) => currentNode === name) ?? [];
  return {
    title: regionName(name),
    facts: [
      ['Rooms', String(region.rooms.length)],
      ['Flock time so far', `${numberText(manager?.timeByRegion().get(name) ?? 0, 0)} s`],
      ...flocks.map(({ uid, entities }): Fact => [
        'Here now',
        `Flock ${uid}, ${count(entities.length, 'bird')}`,
        { kind: 'flock', id: uid },
      ]),
      ...links.map((other): Fact => ['Linked to', regionName(other), { kind: 'region', id: other }]),
      ...(links.length === 0 ? [['Linked to', 'nothing, so no flock comes or goes'] as const] : []),
    ],
    view: { ...region.centre, span: 600 },
    groups: ['migration'],
  };
}

export const migrationView: SystemView<'migration'> = {
  prefabs: { migrant: { picture: null } },
  tools: MIGRATION_TOOLS,
  overlays: { flocks: FLOCK_OVERLAY },
  commands: {
    addSpecies: ({ name }) => `Add the species ${name}`,
    releaseFlock: ({ species }) => `Release a flock of ${nameFor(species)}`,
    sendFlock: ({ flock }) => `Send flock ${flock}`,
  },
  overview: (world) =>
    world
      .manager(MigrationManager)
      .allPopulations()
      .map(({ uid, currentNode }) => [`Flock ${uid}`, `in ${regionName(currentNode)}`, { kind: 'flock', id: uid }]),
};
