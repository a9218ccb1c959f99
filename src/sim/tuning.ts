import { creatureTunables } from './actors/creature.ts';
import { cameraFadeTunables } from './effects/camera-fade.ts';
import { fadeTunables } from './effects/fade.ts';
import { cameraTunables } from './effects/game-camera.ts';
import { highlightTunables } from './effects/highlight.ts';
import type { Spec, TunableGroup, TunableValue } from './engine/tunables.ts';
import type { Changes } from './engine/tuning.ts';
import { lunarShadowTunables, shadowTunables } from './systems/buzzards/tunables.ts';
import { clientTunables } from './systems/client/client-link.ts';
import { shockTunables } from './systems/electrocution/tunables.ts';
import { honeyTunables, queenTunables } from './systems/honey/tunables.ts';
import { iceTunables } from './systems/ice/tunables.ts';
import { labTunables } from './systems/lab/lab.ts';
import { lightTunables } from './systems/lights/night-light.ts';
import { migrationTunables } from './systems/migration/tunables.ts';
import { stormTunables } from './systems/moonstorms/tunables.ts';
import { penguinTunables } from './systems/penguins/penguin-tunables.ts';
import { rookeryTunables } from './systems/penguins/rookery-tunables.ts';
import { playerTunables } from './systems/players/tunables.ts';
import { lanternTunables } from './systems/props/floating-lantern.ts';
import { supernovaTunables } from './systems/supernova/tunables.ts';
import { clockTunables, seasonTunables, startTunables } from './world/calendar-rules.ts';
import { islandTunables } from './world/generator/island-tunables.ts';
import { sleepTunables } from './world/sleep.ts';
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

export type GroupId = (typeof GROUPS)[number]['id'];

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
