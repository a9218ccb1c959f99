import type { Point } from '../sim/engine/maths.ts';
import { DT, TICKS_PER_SECOND } from '../sim/engine/time.ts';
import { Task } from '../sim/engine/timers.ts';
import type { TunableValue } from '../sim/engine/tunables.ts';
import type { Tuning } from '../sim/engine/tuning.ts';
import { World } from '../sim/engine/world.ts';
import { BUZZARD } from '../sim/systems/buzzards/buzzard-flocks.ts';
import { ticksPerDay } from '../sim/world/seasons.ts';

/** Things by the names that a designer would use, where those are not the ids. */
const NAMES: Record<string, string> = {
  [BUZZARD]: 'Crystal-crested buzzards',
  threequarter: 'three-quarter',
  'night-or-winter': 'Night and winter',
  'daylight-outside-winter': 'Daylight, not winter',
  even: 'Evenly',
  start: 'the start',
  hail: 'rifts and hail',
  weather: 'With the weather',
  world: 'the world’s own',
};

export function nameFor(id: string): string {
  return Object.hasOwn(NAMES, id) ? NAMES[id] : id;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `honey_trail` as "Honey trail". */
export function humanised(id: string): string {
  return capitalised(id.replaceAll('_', ' '));
}

/** By their number of places. Making one takes far longer than using it. */
const formats: Intl.NumberFormat[] = [];

export function numberText(value: number, places = 2): string {
  formats[places] ??= new Intl.NumberFormat('en-US', { maximumFractionDigits: places });
  return formats[places].format(value);
}

export function valueText(value: TunableValue): string {
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  return typeof value === 'number' ? numberText(value, 4) : nameFor(value);
}

/** Time since the start, such as "2d 3:05". */
export function elapsed(tick: number, tuning: Tuning): string {
  const perDay = ticksPerDay(tuning);
  const seconds = Math.floor((tick % perDay) / TICKS_PER_SECOND);
  const clock = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
  return tick < perDay ? clock : `${Math.floor(tick / perDay)}d ${clock}`;
}

/** In seconds, or in days from a whole one up. */
export function timeUntil({ due }: Task, { tick, tuning }: World): string {
  const days = (due - tick) / ticksPerDay(tuning);
  return days < 1 ? `${numberText((due - tick) * DT, 0)} s` : `${numberText(days, 1)} days`;
}

export function yesOrNo(holds: boolean): string {
  return holds ? 'yes' : 'no';
}

export function listed(items: readonly (string | number)[]): string {
  return items.join(', ') || 'none';
}

export function pointText({ x, z }: Point): string {
  return `${numberText(x)}, ${numberText(z)}`;
}

/** To about three digits, and never to fewer than its whole ones. */
export function roughly(value: number): string {
  return numberText(value, placesFor(value));
}

export function placesFor(value: number): number {
  const wholeDigits = Math.abs(Math.trunc(value)).toString().length;
  return Math.max(0, 3 - wholeDigits);
}

/** The largest 1, 2 or 5 times a power of ten that is no more than a value. */
export function roundDownNicely(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([5, 2].find((digit) => digit * power <= value) ?? 1);
}

/** A save's region, or a text that names some, in words: `MoonIsland_IslandShards` as "Moon Island: Island Shards". */
export function regionName(text: string): string {
  return text
    .replace(/\b[A-Z][A-Z_]{3,}\d*\b/g, (capitals) => humanised(capitals.toLowerCase()))
    .replace(/(?<=[a-z])Task\b/g, '')
    .replaceAll('_', ': ')
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ');
}
