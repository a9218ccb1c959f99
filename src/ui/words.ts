import { count } from '../scenario/input-error.ts';
import type { Action } from '../sim/commands.ts';
import { TICKS_PER_SECOND } from '../sim/engine/time.ts';
import type { TunableValue } from '../sim/engine/tunables.ts';
import type { Tuning } from '../sim/engine/tuning.ts';
import { BUZZARD } from '../sim/systems/buzzards/buzzard-flocks.ts';
import { EFFECTS } from '../sim/systems/lab/effects.ts';
import { ticksPerDay } from '../sim/world/calendar-rules.ts';

/** Things by the names that a designer would use, where those are not the ids. */
const NAMES: Record<string, string> = {
  [BUZZARD]: 'Crystal-crested buzzards',
  circlingbuzzard: 'Buzzard shadow',
  circlingbuzzard_lunar: 'Lunar shadow',
  buzzardspawner: 'Buzzard haunt',
  beequeen: 'Bee queen',
  beequeenhive: 'Bee queen’s hive',
  queen: 'bee queen',
  rock_ice: 'Ice boulder',
  threequarter: 'three-quarter',
  'night-or-winter': 'Night and winter',
  'daylight-outside-winter': 'Daylight, not winter',
  world: 'the world’s own',
};

export function nameFor(id: string): string {
  return Object.hasOwn(NAMES, id) ? NAMES[id] : id;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `fadeFrame` and `honey_trail` as "Fade frame" and "Honey trail". */
export function humanised(id: string): string {
  return capitalised(Object.hasOwn(NAMES, id) ? NAMES[id] : id.replace(/_|(?=[A-Z])/g, ' ').toLowerCase());
}

export function figure(value: number, places = 2): string {
  return value.toLocaleString('en-US', { maximumFractionDigits: places });
}

export function valueText(value: TunableValue): string {
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  return typeof value === 'number' ? figure(value, 4) : nameFor(value);
}

/** Time since the start, such as "2d 3:05". */
export function elapsed(tick: number, tuning: Tuning): string {
  const perDay = ticksPerDay(tuning);
  const seconds = Math.floor((tick % perDay) / TICKS_PER_SECOND);
  const clock = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
  return tick < perDay ? clock : `${Math.floor(tick / perDay)}d ${clock}`;
}

const DESCRIPTIONS: { [Type in Action['type']]: (action: Extract<Action, { type: Type }>) => string } = {
  addPlayer: ({ player }) => `${player} joins`,
  movePlayer: ({ player }) => `Move ${player}`,
  routePlayer: ({ player, points }) => `${player} walks ${count(points.length, 'waypoint')}`,
  removePlayer: ({ player }) => `${player} leaves`,
  addSpecies: ({ name }) => `Add the species ${name}`,
  releaseFlock: ({ species }) => `Release a flock of ${nameFor(species)}`,
  sendFlock: ({ flock }) => `Send flock ${flock}`,
  place: ({ thing }) => `Place a ${nameFor(thing)}`,
  paintHoney: ({ points }) => `Paint ${count(points.length, 'puddle')} of honey`,
  paintStorm: () => 'Paint a storm',
  growStorm: () => 'Grow a storm',
  stopStorm: () => 'Stop the storm',
  lightning: () => 'Strike with lightning',
  mutate: () => 'Mutate a penguin',
  kill: () => 'Kill a creature',
  setArena: ({ raised }) => `${raised ? 'Raise' : 'Lower'} the arena`,
  setSeason: ({ season }) => `Begin ${season}`,
  setPhase: ({ phase }) => `Begin ${phase}`,
  setMoon: ({ moon }) => `Set a ${nameFor(moon)} moon`,
  setSnow: ({ level }) => `Set the snow to ${figure(level)}`,
  effect: ({ effect }) => EFFECTS[effect].label,
};

export function describeAction(action: Action): string {
  return DESCRIPTIONS[action.type](action as never);
}
