import { creatureTunables, despawn } from '../../actors/creature.ts';
import { Locomotor } from '../../actors/locomotor.ts';
import { SpawnFader } from '../../effects/spawn-fader.ts';
import { refuse } from '../../engine/command.ts';
import type { Entity } from '../../engine/entity.ts';
import { eventKinds } from '../../engine/event-kind.ts';
import { removeItem } from '../../engine/lists.ts';
import type { Point } from '../../engine/maths.ts';
import { eventNamed, prefabs } from '../../engine/names.ts';
import type { World } from '../../engine/world.ts';
import { PlayerBrain } from './player-brain.ts';

export const playerPrefabs = prefabs('player', 'portal');

export const playerLog = eventKinds('Players', { playerJoined: 'Player joined', playerLeft: 'Player left' });

export const PLAYER_JOINED = eventNamed<Entity>('ms_playerjoined');
export const PLAYER_LEFT = eventNamed<Entity>('ms_playerleft');

/** The new player stands until told otherwise. */
export function joinPlayer(world: World, name: string, at: Point): PlayerBrain {
  const player = world.spawn(playerPrefabs.player, at);
  player.name = name;
  player.physicsRadius = world.read(creatureTunables).playerRadius;
  player.addTag('player');
  player.add(Locomotor);
  const brain = player.add(PlayerBrain);
  for (const each of world.rules.systems) each.equipPlayer?.(player);
  if (world.tick > 0) player.add(SpawnFader).fadeIn();
  world.players.push(player);
  world.root.pushEvent(PLAYER_JOINED, player);
  world.report(playerLog.playerJoined, player, name);
  return brain;
}

export function leavePlayer(player: Entity): void {
  const { world } = player;
  removeItem(world.players, player);
  world.root.pushEvent(PLAYER_LEFT, player);
  world.report(playerLog.playerLeft, player, player.name ?? '');
  player.addTag('notarget');
  despawn(player);
}

export function playerNamed(world: World, name: string): Entity {
  return world.players.find((player) => player.name === name) ?? refuse(`There is no player called ${name}`);
}
