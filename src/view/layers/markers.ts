import { PenguinSpawner } from '../../sim/systems/penguins/penguin-spawner.ts';
import { PlayerBrain } from '../../sim/systems/players/player-brain.ts';
import { OVERLAYS } from '../../store/overlays.ts';
import { paint } from '../colour.ts';
import type { Picture, Scene } from '../picture.ts';
import { badge, clearOfBadges, polyline, spotOf } from '../strokes.ts';

const MUTATED = 0x8ff0c4;

export function drawColonies(picture: Picture, { world, camera, farness }: Scene): void {
  if (farness === 0) return;
  for (const { rookery, members, mutated, ice } of world.root.get(PenguinSpawner)?.colonies ?? []) {
    const spot = clearOfBadges(picture, spotOf(camera, rookery, 10));
    badge(picture, spot, { colour: mutated ? MUTATED : OVERLAYS.colonies.colour, icon: 'penguin', alpha: farness });
    picture.labels.unshift({
      text: String(members.size),
      style: 'count',
      x: spot.x + 10,
      y: spot.y + 8,
      alpha: farness,
    });
    picture.targets.push({ ...spot, subject: { kind: 'colony', id: ice.inst.id } });
  }
}

export function drawPlayers(picture: Picture, { world, camera, time, farness, overlays }: Scene): void {
  const { colour } = OVERLAYS.players;
  for (const player of world.players) {
    const brain = player.get(PlayerBrain);
    const route = brain?.behaviour === 'route' ? (brain.route?.points ?? []) : [];
    polyline(picture.floor, camera, [...route, ...route.slice(0, route.length > 2 ? 1 : 0)], {
      colour: paint(0xb8402a, 0.7),
      width: 1.5,
      dash: 5,
    });

    let spot = spotOf(camera, player.poseAt(time), 9);
    if (farness > 0) {
      spot = clearOfBadges(picture, spot);
      badge(picture, spot, { colour, icon: 'player', alpha: farness });
      picture.targets.push({ ...spot, subject: { kind: 'entity', id: player.id } });
    }
    if (farness < 1 && overlays.includes('labels')) {
      picture.labels.push({
        text: player.name ?? '',
        style: 'name',
        x: spot.x,
        y: spot.y + 13,
        alpha: (1 - farness) * player.look.alpha,
      });
    }
  }
}
