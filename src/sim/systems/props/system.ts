import { CameraFade } from '../../effects/camera-fade.ts';
import type { Point } from '../../engine/maths.ts';
import { onlyShows, system } from '../../engine/system.ts';
import type { World } from '../../engine/world.ts';
import { allowSleep } from '../../world/sleep.ts';
import { FloatingLantern, lanternTunables, propPrefabs } from './floating-lantern.ts';

const hint = 'It thins out between the game’s camera and the player.';

function spawnTallTree(world: World, at: Point): void {
  const tree = world.spawn(propPrefabs.tall_tree, at);
  tree.add(CameraFade);
  allowSleep(tree);
}

function spawnLantern(world: World, at: Point): void {
  const lantern = world.spawn(propPrefabs.floating_lantern, at);
  lantern.add(FloatingLantern);
  allowSleep(lantern);
}

export const propSystem = system({
  id: 'props',
  isNeeded: onlyShows,
  tunables: [lanternTunables],
  prefabs: propPrefabs,
  things: {
    tree: { noun: 'tree', hint, place: spawnTallTree },
    lantern: { noun: 'lantern', hint, place: spawnLantern },
  },
});
