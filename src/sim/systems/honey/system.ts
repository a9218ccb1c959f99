import { command, NAME, numberField, PLACES, refuse } from '../../engine/command.ts';
import { distance, leastBy, type Point } from '../../engine/maths.ts';
import { system } from '../../engine/system.ts';
import type { World } from '../../engine/world.ts';
import { isCave, refuseInCaves } from '../../world/caves.ts';
import { isLand } from '../../world/terrain.ts';
import type { Landmark } from '../../world/world-data.ts';
import { playerNamed } from '../players/player.ts';
import { spawnBeeQueen } from './bee-queen.ts';
import { Fighter, startFighting } from './fighter.ts';
import { Hive } from './hive.ts';
import { HONEY_AREA, HONEY_MAP } from './honey-area.ts';
import { honeyPrefabs, HoneyTrail, spawnHoneyTrail } from './honey-trail.ts';
import { FIGHT_SLOWED_SHARE, queenLog } from './names.ts';
import { QueenFight } from './queen-fight.ts';
import { honeyScales, honeyTunables, queenTunables } from './tunables.ts';

function placeQueen(world: World, at: Point): void {
  refuseInCaves(world, 'bee queen');
  spawnBeeQueen(world, at);
}

function settleHive(world: World, landmark: Point & Pick<Landmark, 'regrowth'>): void {
  if (isCave(world)) return;
  const { behaviour, enabled, atHives } = world.read(queenTunables);
  const entity = world.spawn(honeyPrefabs.beequeenhive, landmark);
  if (behaviour === 'roams') {
    if (enabled && atHives) spawnBeeQueen(world, landmark);
    return;
  }
  const hive = entity.add(Hive);
  if (landmark.regrowth) hive.onLoad(landmark.regrowth);
  else if (enabled && atHives) hive.release(landmark, null);
}

/** A queen who was saved in mid-fight belongs to the nearest hive. */
function restoreQueen(world: World): void {
  const saved = world.map.data.queen;
  if (!saved || isCave(world) || world.read(queenTunables).behaviour !== 'fights') return;
  const hives = [...world.entities.values()].filter((entity) => entity.hasTag('hive'));
  const hive = leastBy(hives, (each) => distance(each, saved));
  if (hive) hive.require(Hive).release(saved, null);
  else spawnBeeQueen(world, saved);
}

function placeHive(world: World, at: Point): void {
  refuseInCaves(world, 'bee queen');
  settleHive(world, at);
}

export const honeySystem = system({
  id: 'honey',
  tunables: [honeyTunables, queenTunables],
  scales: honeyScales,
  prefabs: honeyPrefabs,
  metrics: [HONEY_AREA, FIGHT_SLOWED_SHARE],
  runMaps: [HONEY_MAP],
  events: queenLog,
  updates: { ground: [HoneyTrail], movement: [Fighter, QueenFight] },
  landmarks: { beequeenhive: settleHive },
  populate: restoreQueen,
  things: {
    hive: {
      noun: 'hive',
      hint: 'When the queen fights, a player who is sent to fight hammers it open.',
      mostEntities: 360,
      place: placeHive,
    },
    queen: { noun: 'bee queen', hint: 'She keeps near where you click.', mostEntities: 360, place: placeQueen },
  },
  commands: {
    fightQueen: command({
      fields: { player: NAME },
      perform: (world, { player }) => startFighting(playerNamed(world, player)),
    }),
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
