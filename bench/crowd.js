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
/** How many of the 11 values each of the three clocks drives. */
const [COLOUR, SIZE, LIGHT] = [4, 1, 6];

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
  const [from, to, values] = [1, 0.5, 1].map((value) => filled(COLOUR + SIZE + LIGHT, value));
  const [passed, lengths] = [filled(3, 0), filled(3, SECONDS)];
  return () => {
    for (let clock = 0, at = 0; clock < passed.length; clock += 3) {
      const colour = (passed[clock] += DT) / lengths[clock];
      for (const end = at + COLOUR; at < end; at++) values[at] = from[at] + (to[at] - from[at]) * colour;
      const size = (passed[clock + 1] += DT) / lengths[clock + 1];
      for (const end = at + SIZE; at < end; at++) values[at] = from[at] + (to[at] - from[at]) * size;
      const light = (passed[clock + 2] += DT) / lengths[clock + 2];
      for (const end = at + LIGHT; at < end; at++) values[at] = from[at] + (to[at] - from[at]) * light;
    }
  };
}

export async function crowdVsBare() {
  const perTick = (tick) => () => time(() => Array.from({ length: TICKS }, tick)) / TICKS;
  return ratio(await sideBySide(15, perTick(crowd()), perTick(bareLoop())), 'ms a tick');
}
