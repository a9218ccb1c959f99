import { ColourTweener } from '../src/sim/effects/colour-tweener.ts';
import { LightTweener } from '../src/sim/effects/light-tweener.ts';
import { SizeTweener } from '../src/sim/effects/size-tweener.ts';
import { whiteLight } from '../src/sim/engine/look.ts';
import { DT } from '../src/sim/engine/time.ts';
import { bareWorld, step } from '../src/sim/testing.ts';
import { ratio, sideBySide, time } from './measure.js';

const ENTITIES = 10_000;
const TICKS = 200;
/** Long enough that no tween ends. */
const SECONDS = 1000;
/** Four of a colour, one of a size and six of a light. */
const VALUES = 11;

function crowd() {
  const world = bareWorld();
  for (let i = 0; i < ENTITIES; i++) {
    const entity = world.spawn('thing');
    const share = (i + 0.5) / ENTITIES;
    entity.light = whiteLight();
    entity.getOrAdd(ColourTweener).startTween([share, 0.5, 0.25, 0.75], SECONDS + share);
    entity.getOrAdd(SizeTweener).startTween(1 + share, SECONDS + share);
    entity.getOrAdd(LightTweener).startTween(entity.light, 5 + share, 0.9, 0.4, [0.2, share, 0.6], SECONDS + share);
  }
  return () => step(world);
}

function bareLoop() {
  const filled = (perEntity, value) => new Float64Array(ENTITIES * perEntity).fill(value);
  const [from, to, values] = [1, 0.5, 1].map((value) => filled(VALUES, value));
  const [passed, lengths] = [filled(3, 0), filled(3, SECONDS)];
  return () => {
    for (let clock = 0, at = 0; clock < passed.length; clock += 3, at += VALUES) {
      const colour = (passed[clock] += DT) / lengths[clock];
      const size = (passed[clock + 1] += DT) / lengths[clock + 1];
      const light = (passed[clock + 2] += DT) / lengths[clock + 2];
      values[at] = from[at] + (to[at] - from[at]) * colour;
      values[at + 1] = from[at + 1] + (to[at + 1] - from[at + 1]) * colour;
      values[at + 2] = from[at + 2] + (to[at + 2] - from[at + 2]) * colour;
      values[at + 3] = from[at + 3] + (to[at + 3] - from[at + 3]) * colour;
      values[at + 4] = from[at + 4] + (to[at + 4] - from[at + 4]) * size;
      values[at + 5] = from[at + 5] + (to[at + 5] - from[at + 5]) * light;
      values[at + 6] = from[at + 6] + (to[at + 6] - from[at + 6]) * light;
      values[at + 7] = from[at + 7] + (to[at + 7] - from[at + 7]) * light;
      values[at + 8] = from[at + 8] + (to[at + 8] - from[at + 8]) * light;
      values[at + 9] = from[at + 9] + (to[at + 9] - from[at + 9]) * light;
      values[at + 10] = from[at + 10] + (to[at + 10] - from[at + 10]) * light;
    }
  };
}

export async function crowdVsBare() {
  const perTick = (tick) => () => time(() => Array.from({ length: TICKS }, tick)) / TICKS;
  return ratio(await sideBySide(15, perTick(crowd()), perTick(bareLoop())), 'ms a tick');
}
