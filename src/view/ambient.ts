import type { Rgb } from '../sim/engine/look.ts';
import { lerp, progress } from '../sim/engine/maths.ts';
import { PHASES, type Phase } from '../sim/engine/world-state.ts';
import type { World } from '../sim/engine/world.ts';
import { clockTunables } from '../sim/world/calendar-tunables.ts';
import { Calendar } from '../sim/world/calendar.ts';
import { isCave } from '../sim/world/caves.ts';
import { mixRgb } from './colour.ts';

const LIGHT: Record<Phase, Rgb> = { day: [1, 1, 1], dusk: [0.86, 0.74, 0.72], night: [0.3, 0.34, 0.5] };
/** The last share of a phase, over which its light turns into the next one's. */
const TWILIGHT = 0.06;

/** From afar the map has to stay readable, so the hour tints it less. */
const KEPT_FROM_AFAR = 0.5;

export function ambientOf(world: World, farness: number): Rgb {
  return mixRgb(LIGHT.day, lightOfTheHour(world), lerp(1, KEPT_FROM_AFAR, farness));
}

function lightOfTheHour(world: World): Rgb {
  const { state, tuning } = world;
  if (tuning.read(clockTunables).holdPhase !== 'off' || isCave(world)) return LIGHT[state.phase];
  const { segments, phaseLeft } = world.manager(Calendar);
  const following = [1, 2, 3].map((step) => (PHASES.indexOf(state.phase) + step) % PHASES.length);
  const next = PHASES[following.find((phase) => segments[phase] > 0) ?? 0];
  return mixRgb(LIGHT[next], LIGHT[state.phase], progress(phaseLeft, 0, TWILIGHT));
}
