import { Entity } from '../../engine/entity.ts';
import { distance, leastBy, type Point, pointAt, sumOf, TAU } from '../../engine/maths.ts';
import { queenTunables } from './tunables.ts';

const RINGS = [10, 15, 20];
const RING_SPREAD = 5;
const POINTS_PER_RING = 8;
/** How many spots along her way are looked at. */
const STEPS = [1, 2, 3, 4, 5];

/** Where a queen dodges to: of some points around her, the first with the fewest players at it and on the way. */
export function findDodgePoint(queen: Entity, home: Point): Point | undefined {
  const { players, tuning } = queen.world;
  const { leashDistance, chaseRange } = tuning.read(queenTunables);
  const random = queen.world.random('queen');
  const playersWithin = (radius: number, point: Point): number =>
    players.filter((player) => distance(player, point) < radius).length;
  const choices = RINGS.flatMap((ring) => {
    const radius = ring + random.between(0, RING_SPREAD);
    const first = random.angle();
    return Array.from({ length: POINTS_PER_RING }, (_, i) => {
      const angle = first + (i * TAU) / POINTS_PER_RING;
      const point = pointAt(queen, angle, radius);
      const inTheWay = STEPS.map((step) => playersWithin(step + 1, pointAt(queen, angle, step - 0.5)));
      return { point, score: playersWithin(chaseRange, point) + sumOf(inTheWay) };
    });
  });
  return leastBy(
    choices.filter(({ point }) => distance(point, home) < leashDistance),
    ({ score }) => score,
  )?.point;
}
