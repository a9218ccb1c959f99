import { between, inOutQuad, progress, type Point } from '../../../sim/engine/maths.ts';
import { TICKS_PER_SECOND } from '../../../sim/engine/time.ts';
import { BUZZARD } from '../../../sim/systems/buzzards/buzzard-flocks.ts';
import { MigrationManager } from '../../../sim/systems/migration/migration-manager.ts';
import type { Population } from '../../../sim/systems/migration/population.ts';
import { migrationTunables } from '../../../sim/systems/migration/tunables.ts';
import { CELLS } from '../../art/catalogue.ts';
import { INK, paint, PAPER } from '../../colour.ts';
import type { Overlay } from '../../overlay.ts';
import type { Picture, Frame } from '../../picture.ts';
import { badge, clearOfBadges, polyline, ring, spotOf } from '../../strokes.ts';

const BUZZARD_COLOUR = 0xd9a7f5;
const OWN_SPECIES_COLOURS = [0xffc46b, 0x9be58f, 0xff9fb8, 0x8fc2ff];
/** A move is instant in the game. The marker takes this long, so that the eye can follow. */
const FLIGHT_TICKS = 2 * TICKS_PER_SECOND;
const CURVE_POINTS = 10;

/** A bow from one point to another. Each flock's bends differently, so that shared legs stay apart. */
function bow(from: Point, to: Point, bend: number): Point[] {
  return Array.from({ length: CURVE_POINTS + 1 }, (_, i) => {
    const share = i / CURVE_POINTS;
    const { x, z } = between(from, to, share);
    const swing = 4 * bend * share * (1 - share);
    return { x: x - (to.z - from.z) * swing, z: z + (to.x - from.x) * swing };
  });
}

function drawPath(
  { marks }: Picture,
  { camera, farness }: Frame,
  stops: readonly Point[],
  flock: Population,
  colour: number,
  emphasis: number,
): void {
  for (let leg = 1; leg < stops.length; leg++) {
    const alpha = farness * Math.min(1, emphasis * 0.95 * 0.62 ** (leg - 1));
    const points = bow(stops[leg - 1], stops[leg], 0.07 + 0.035 * (flock.uid % 4));
    polyline(marks, camera, points, { colour: paint(INK, 0.5 * alpha), width: 3.4 });
    polyline(marks, camera, points, { colour: paint(colour, alpha), width: 1.8 });
    const tail = points[5];
    const tip = points[6];
    const scale = 6 / (Math.hypot(tip.x - tail.x, tip.z - tail.z) || 1);
    const aheadX = (tip.x - tail.x) * scale;
    const aheadY = (tip.z - tail.z) * scale;
    marks.turned(CELLS.arrow, camera.screenX(tip.x), camera.screenY(tip.z), aheadX, aheadY, paint(colour, alpha));
  }
}

function drawFlocks(picture: Picture, frame: Frame): void {
  const { world, camera, time, farness, selection, hover } = frame;
  const manager = world.root.get(MigrationManager);
  if (!manager || farness === 0) return;
  const ownSpecies = [...manager.debugGetMigrationPopulations().keys()].filter((type) => type !== BUZZARD);
  const singledOut = [hover, selection].find((item) => item?.kind === 'flock')?.id;
  const centreOf = (region: string): Point => world.map.regions.get(region)?.centre ?? world.map.stage;

  const flocks = manager.allPopulations().map((flock) => {
    const flown = inOutQuad(progress(time - flock.movedAt, 0, FLIGHT_TICKS));
    const at = between(
      centreOf(flock.recentlyVisitedNodes.at(-1) ?? flock.currentNode),
      centreOf(flock.currentNode),
      flown,
    );
    const colour = OWN_SPECIES_COLOURS[ownSpecies.indexOf(flock.type) % OWN_SPECIES_COLOURS.length] ?? BUZZARD_COLOUR;
    const contrast = singledOut === flock.uid ? 8 : 0.25;
    const emphasis = singledOut === undefined ? 1 : contrast;
    drawPath(picture, frame, [at, ...flock.migrationPath.map(centreOf)], flock, colour, emphasis);
    return { flock, at, colour };
  });
  const { timeBase, timeVariance } = world.read(migrationTunables);
  for (const { flock, at, colour } of flocks) {
    const spot = clearOfBadges(picture, spotOf(camera, at, 10));
    badge(picture, spot, { colour, icon: 'buzzard0', iconColour: INK, alpha: farness });
    ring(
      picture.marks,
      { ...spot, radius: 13 },
      { colour: paint(PAPER, farness), width: 1.6 },
      progress(flock.migrateTimer, 0, timeBase + timeVariance),
    );
    picture.targets.push({ ...spot, radius: 13, item: { kind: 'flock', id: flock.uid } });
  }
}

export const FLOCK_OVERLAY: Overlay = {
  label: 'Flocks and paths',
  colour: BUZZARD_COLOUR,
  help: 'Each flock, its timer as a ring, and arrows along its planned path.',
  air: drawFlocks,
};
