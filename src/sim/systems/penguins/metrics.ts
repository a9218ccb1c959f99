import { metric } from '../../engine/metric.ts';
import type { World } from '../../engine/world.ts';
import { PenguinSpawner } from './penguin-spawner.ts';
import { PENGUINS_MET } from './penguin-spotter.ts';

function colonies(world: World): PenguinSpawner['colonies'] {
  return world.root.get(PenguinSpawner)?.colonies ?? [];
}

function birds(world: World): number {
  return world.root.get(PenguinSpawner)?.totalBirds ?? 0;
}

function mutatedShare(world: World): number {
  const members = colonies(world).flatMap((colony) => [...colony.members]);
  return members.filter((bird) => bird.hasTag('mutated_penguin')).length / Math.max(1, members.length);
}

export const COLONIES = metric('colonies', {
  label: 'Colonies',
  help: 'Penguin colonies.',
  groups: ['penguins', 'rookery'],
  needs: 'winter, and a player near the sea',
  winter: 'height',
  read: (world) => colonies(world).length,
});

export const penguinMetrics = [
  metric('birds', {
    label: 'Penguins',
    help: 'Birds that belong to a colony.',
    groups: ['penguins', 'rookery'],
    needs: 'a run that ends in winter, and a player near the sea',
    winter: 'height',
    read: birds,
  }),
  COLONIES,
  PENGUINS_MET,
  metric('mutatedShare', {
    label: 'Share of penguins mutated',
    help: 'The share of colony birds that are mutated.',
    groups: ['penguins', 'rookery'],
    needs: 'a run that ends in winter, and a colony on lunar ground or under a moonstorm',
    winter: 'height',
    read: mutatedShare,
  }),
];
