import { Bloomer } from '../../effects/bloomer.ts';
import { ColourAdder } from '../../effects/colour-adder.ts';
import type { Entity } from '../../engine/entity.ts';
import type { Point } from '../../engine/maths.ts';
import { prefabs } from '../../engine/names.ts';

export const lightPrefabs = prefabs('hand_lantern');

const HAND: Point = { x: 0.85, z: 0.05 };
const HAND_HEIGHT = 0.45;

/** Gives an entity a lantern, which inherits its fades, highlight, add colour and bloom. */
export function handLantern(owner: Entity): Entity {
  const lantern = owner.addChild(owner.world.spawn(lightPrefabs.hand_lantern));
  lantern.setPosition(HAND, HAND_HEIGHT);
  lantern.addTag('NOCLICK');
  owner.highlightChildren = [...owner.highlightChildren, lantern];
  owner.getOrAdd(ColourAdder).attachChild(lantern);
  owner.getOrAdd(Bloomer).attachChild(lantern);
  return lantern;
}
