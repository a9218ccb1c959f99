import { creatureTunables, despawn } from '../../actors/creature.ts';
import { Locomotor } from '../../actors/locomotor.ts';
import { Bloomer } from '../../effects/bloomer.ts';
import { ColourAdder } from '../../effects/colour-adder.ts';
import { SpawnFader } from '../../effects/spawn-fader.ts';
import type { Component } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import { removeItem } from '../../engine/lists.ts';
import type { Point } from '../../engine/maths.ts';
import type { World } from '../../engine/world.ts';
import { Shockable } from '../electrocution/shockable.ts';
import { SlipperyFeet } from '../ice/slippery-feet.ts';
import { NightLight } from '../lights/night-light.ts';
import { AreaAware } from '../moonstorms/area-aware.ts';
import { StormWatcher } from '../moonstorms/storm-watcher.ts';
import { PenguinSpotter } from '../penguins/penguin-spotter.ts';
import { PlayerBrain } from './player-brain.ts';

const HAND: Point = { x: 0.85, z: 0.05 };
const HAND_HEIGHT = 0.45;

/** Gives an entity a lantern, which inherits its fades, highlight, add colour and bloom. */
export function handLantern(owner: Entity): Entity {
  const lantern = owner.addChild(owner.world.spawn('hand_lantern'));
  lantern.setPosition(HAND, HAND_HEIGHT);
  lantern.addTag('NOCLICK');
  owner.highlightChildren.push(lantern);
  owner.getOrAdd(ColourAdder).attachChild(lantern);
  owner.getOrAdd(Bloomer).attachChild(lantern);
  return lantern;
}

/** The new player stands until told otherwise. */
export function joinPlayer(world: World, name: string, at: Point): PlayerBrain {
  const player = world.spawn('player', at);
  player.name = name;
  player.physicsRadius = world.read(creatureTunables).playerRadius;
  player.addTag('player');
  player.add(Locomotor);
  const brain = player.add(PlayerBrain);
  for (const kind of [AreaAware, StormWatcher, SlipperyFeet, Shockable, PenguinSpotter]) player.add<Component>(kind);
  handLantern(player).add(NightLight);
  if (world.tick > 0) player.add(SpawnFader).fadeIn();
  world.players.push(player);
  world.root.pushEvent('ms_playerjoined', player);
  world.report('playerJoined', player, name);
  return brain;
}

export function leavePlayer(player: Entity): void {
  const { world } = player;
  removeItem(world.players, player);
  world.root.pushEvent('ms_playerleft', player);
  world.report('playerLeft', player, player.name ?? '');
  player.addTag('notarget');
  despawn(player);
}
