import { creatureTunables } from './actors/creature.ts';
import { lightTunables } from './actors/night-light.ts';
import { playerTunables } from './actors/player-tunables.ts';
import { lanternTunables } from './actors/props.ts';
import { lunarShadowTunables, shadowTunables } from './buzzards/tunables.ts';
import { clientTunables } from './client/client-link.ts';
import { cameraFadeTunables } from './effects/camera-fade.ts';
import { fadeTunables } from './effects/fade.ts';
import { cameraTunables } from './effects/game-camera.ts';
import { highlightTunables } from './effects/highlight.ts';
import { shockTunables } from './electrocution/tunables.ts';
import { sleepTunables } from './engine/sleep.ts';
import type { Spec, TunableGroup, TunableValue, Values } from './engine/tunables.ts';
import { honeyTunables, queenTunables } from './honey/tunables.ts';
import { labTunables } from './lab/lab.ts';
import { migrationTunables } from './migration/tunables.ts';
import { stormTunables } from './moonstorms/tunables.ts';
import { iceTunables } from './penguins/ice-tunables.ts';
import { penguinTunables } from './penguins/penguin-tunables.ts';
import { rookeryTunables } from './penguins/rookery-tunables.ts';
import { supernovaTunables } from './supernova/tunables.ts';
import { clockTunables, seasonTunables, startTunables } from './world/calendar-rules.ts';
import { islandTunables } from './world/generator/island-tunables.ts';
import { snowTunables } from './world/snow.ts';

/** Every system's tunables, in the order of the control panel. */
const GROUPS = [
  penguinTunables,
  rookeryTunables,
  iceTunables,
  migrationTunables,
  shadowTunables,
  lunarShadowTunables,
  honeyTunables,
  queenTunables,
  stormTunables,
  playerTunables,
  creatureTunables,
  fadeTunables,
  highlightTunables,
  lightTunables,
  cameraFadeTunables,
  lanternTunables,
  cameraTunables,
  shockTunables,
  supernovaTunables,
  startTunables,
  seasonTunables,
  clockTunables,
  snowTunables,
  islandTunables,
  sleepTunables,
  clientTunables,
  labTunables,
] as const;

export const TUNABLE_GROUPS: readonly TunableGroup[] = GROUPS;

/** A value for every tunable, by group and key. */
export type Tuning = { readonly [Group in (typeof GROUPS)[number] as Group['id']]: Values<Group['specs']> };
export type GroupId = keyof Tuning;

/** The tunables that differ from their defaults, by id. */
export type Changes = Readonly<Record<string, TunableValue>>;

export type Tunable = Spec & { readonly id: string; readonly group: string };

export const TUNABLES: ReadonlyMap<string, Tunable> = new Map(
  TUNABLE_GROUPS.flatMap((group) =>
    Object.entries(group.specs).map(([key, spec]): [string, Tunable] => {
      const id = `${group.id}.${key}`;
      return [id, { ...spec, id, group: group.id }];
    }),
  ),
);

export function valueOf(changes: Changes, { id, default: usual }: Tunable): TunableValue {
  return changes[id] ?? usual;
}

export function resolveTuning(changes: Changes): Tuning {
  const groups = TUNABLE_GROUPS.map(({ id, specs }) => {
    const values = Object.entries(specs).map(([key, spec]) => [key, changes[`${id}.${key}`] ?? spec.default]);
    return [id, withFastFields(values)];
  });
  return withFastFields(groups) as Tuning;
}

/** Spreading turns the dictionary that `fromEntries` builds into an object with fixed fields, which reads faster. */
function withFastFields(entries: unknown[][]): object {
  return Object.freeze({ ...Object.fromEntries(entries) });
}
