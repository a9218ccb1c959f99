import { creatureSystem } from './actors/system.ts';
import { effectSystem } from './effects/system.ts';
import type { System, TickStage } from './engine/system.ts';
import { buzzardSystem } from './systems/buzzards/system.ts';
import { clientSystem } from './systems/client/system.ts';
import { electrocutionSystem } from './systems/electrocution/system.ts';
import { honeySystem } from './systems/honey/system.ts';
import { iceSystem } from './systems/ice/system.ts';
import { labSystem } from './systems/lab/system.ts';
import { lightSystem } from './systems/lights/system.ts';
import { migrationSystem } from './systems/migration/system.ts';
import { moonstormSystem } from './systems/moonstorms/system.ts';
import { penguinSystem } from './systems/penguins/system.ts';
import { playerSystem } from './systems/players/system.ts';
import { propSystem } from './systems/props/system.ts';
import { riftSystem } from './systems/rifts/system.ts';
import { supernovaSystem } from './systems/supernova/system.ts';
import { calendarSystem, mapSystem } from './world/system.ts';

/** Every system, in the order in which they build a world, equip a player, and update within a stage of the tick. */
const DECLARED = [
  calendarSystem,
  mapSystem,
  effectSystem,
  creatureSystem,
  moonstormSystem,
  playerSystem,
  iceSystem,
  electrocutionSystem,
  riftSystem,
  migrationSystem,
  buzzardSystem,
  honeySystem,
  penguinSystem,
  lightSystem,
  propSystem,
  supernovaSystem,
  labSystem,
  clientSystem,
] as const;

const TICK_ORDER: readonly TickStage[] = [
  // First, so that a tween that another system starts first moves on the next tick.
  'tweens',
  // The ground and the weather act on walkers, who then see whether honey still holds.
  'ground',
  'movement',
  'looks',
  // The game's wall updates.
  'camera',
];

export const SYSTEMS: readonly System[] = DECLARED;
export const UPDATE_ORDER = TICK_ORDER.flatMap((stage) => SYSTEMS.flatMap(({ updates }) => updates?.[stage] ?? []));

export type DeclaredSystem = (typeof DECLARED)[number];
/** What each of some systems declares under a key. */
export type PartOf<Systems, Key extends keyof System> = Systems extends Record<Key, infer Part> ? Part : never;
/** The keys of any member of a union. */
export type KeysOf<Union> = Union extends unknown ? keyof Union : never;

export function runsIn(each: System, isLab: boolean): boolean {
  return each.runsIn === 'both' || (each.runsIn === 'lab') === isLab;
}
