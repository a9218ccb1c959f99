import { command, numberField, PLACES, refuse } from '../../engine/command.ts';
import type { Point } from '../../engine/maths.ts';
import { system } from '../../engine/system.ts';
import type { World } from '../../engine/world.ts';
import { isCave, refuseInCaves } from '../../world/caves.ts';
import { isLand } from '../../world/terrain.ts';
import { spawnBeeQueen } from './bee-queen.ts';
import { HONEY_AREA } from './honey-area.ts';
import { honeyPrefabs, HoneyTrail, spawnHoneyTrail } from './honey-trail.ts';
import { honeyScales, honeyTunables, queenTunables } from './tunables.ts';

function placeQueen(world: World, at: Point): void {
  refuseInCaves(world, 'bee queen');
  spawnBeeQueen(world, at);
}

export const honeySystem = system({
  id: 'honey',
  tunables: [honeyTunables, queenTunables],
  scales: honeyScales,
  prefabs: honeyPrefabs,
  metrics: [HONEY_AREA],
  updates: { ground: [HoneyTrail] },
  landmarks: {
    beequeenhive(world, at) {
      if (isCave(world)) return;
      world.spawn(honeyPrefabs.beequeenhive, at);
      if (world.read(queenTunables).atHives) spawnBeeQueen(world, at);
    },
  },
  things: {
    queen: { noun: 'bee queen', hint: 'She roams around where you click.', mostEntities: 360, place: placeQueen },
  },
  commands: {
    paintHoney: command({
      fields: { points: PLACES, radius: numberField(0.1, 10), duration: numberField(0, 3600) },
      perform(world, { points, radius, duration }) {
        const { shapes } = world.read(queenTunables);
        const onLand = points.filter((point) => isLand(world.map.data, point));
        if (onLand.length === 0) refuse('Honey only lies on land');
        onLand.forEach((at, i) => spawnHoneyTrail(world, at).setVariation((i % shapes) + 1, radius, duration));
      },
    }),
  },
});
