import { count } from '../../scenario/input-error.ts';
import type { Entity } from '../../sim/engine/entity.ts';
import { SlipperyFeet } from '../../sim/systems/ice/slippery-feet.ts';
import { StormWatcher } from '../../sim/systems/moonstorms/storm-watcher.ts';
import { PlayerBrain } from '../../sim/systems/players/player-brain.ts';
import { paint } from '../colour.ts';
import { aroundAny } from '../guide.ts';
import type { Picture, Frame } from '../picture.ts';
import { speedFacts, type Fact } from '../report.ts';
import { badge, clearOfBadges, polyline, spotOf } from '../strokes.ts';
import type { SystemView } from '../system-view.ts';
import { numberText } from '../words.ts';
import { PLAYER_TOOLS } from './player-tools.ts';

const PLAYER_COLOUR = 0xf08a6c;

function stormNote(player: Entity): string {
  const level = player.get(StormWatcher)?.level ?? 0;
  return level > 0 ? ` · storm ${numberText(100 * level, 0)}%` : '';
}

function drawPlayers(picture: Picture, { world, camera, time, farness, flipped }: Frame): void {
  for (const player of world.players) {
    const brain = player.get(PlayerBrain);
    const route = brain?.behaviour === 'route' ? (brain.route?.points ?? []) : [];
    polyline(picture.decals, camera, [...route, ...route.slice(0, route.length > 2 ? 1 : 0)], {
      colour: paint(0xb8402a, 0.7),
      width: 1.5,
      dash: 5,
    });

    let spot = spotOf(camera, player.poseAt(time), 9);
    if (farness > 0) {
      spot = clearOfBadges(picture, spot);
      badge(picture, spot, { colour: PLAYER_COLOUR, icon: 'player', alpha: farness });
      picture.targets.push({ ...spot, item: { kind: 'entity', id: player.id } });
    }
    if (farness < 1 && !flipped.includes('labels')) {
      picture.labels.push({
        text: `${player.name}${stormNote(player)}`,
        style: 'name',
        x: spot.x,
        y: spot.y + 13,
        alpha: (1 - farness) * player.look.alpha,
      });
    }
  }
}

function playerFacts(player: Entity): Fact[] {
  const brain = player.get(PlayerBrain);
  if (!brain) return [];
  return [
    ['Behaviour', brain.behaviour],
    ...speedFacts(player),
    ['Grip lost', numberText(player.require(SlipperyFeet).slippiness)],
    ['Storm strength', numberText(player.require(StormWatcher).level)],
  ];
}

export const playerView: SystemView<'players'> = {
  prefabs: {
    player: {
      picture: { size: 3.1, waddle: 0.07, shadow: 0.6 },
      tunables: ['players', 'ice', 'honey', 'storms', 'lights'],
      facts: playerFacts,
      ranges: ['players.meetingDistance'],
    },
    portal: { picture: { size: 5, shadow: 1 }, tunables: ['players'] },
  },
  tools: PLAYER_TOOLS,
  overlays: {
    players: {
      label: 'Players and routes',
      colour: PLAYER_COLOUR,
      help: 'From afar, a badge. Drawn routes are dashed.',
      marks: drawPlayers,
    },
  },
  guides: { 'players.wanderRadius': aroundAny('portal'), 'players.meetingDistance': aroundAny('player') },
  commands: {
    addPlayer: ({ player }) => `${player} joins`,
    movePlayer: ({ player }) => `Move ${player}`,
    routePlayer: ({ player, points }) => `${player} walks ${count(points.length, 'waypoint')}`,
    removePlayer: ({ player }) => `${player} leaves`,
  },
  overview: ({ players }) => players.map(({ id, name }) => ['Player', name ?? '', { kind: 'entity', id }]),
};
