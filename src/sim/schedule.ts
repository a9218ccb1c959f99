import { Locomotor } from './actors/locomotor.ts';
import { CameraFade } from './effects/camera-fade.ts';
import { DespawnFader } from './effects/despawn-fader.ts';
import { Fader } from './effects/fader.ts';
import { Highlight } from './effects/highlight.ts';
import { SpawnFader } from './effects/spawn-fader.ts';
import { TweenTable } from './effects/tween-table.ts';
import type { ComponentKind } from './engine/component.ts';
import { DT } from './engine/time.ts';
import type { World } from './engine/world.ts';
import { LunarCircler } from './systems/buzzards/lunar-circler.ts';
import { ElectrocuteFx } from './systems/electrocution/electrocute-fx.ts';
import { HoneyTrail } from './systems/honey/honey-trail.ts';
import { SlipperyFeet } from './systems/ice/slippery-feet.ts';
import { AreaAware } from './systems/moonstorms/area-aware.ts';
import { StormWatcher } from './systems/moonstorms/storm-watcher.ts';
import { LunarSupernovaBlocker } from './systems/supernova/lunar-supernova-blocker.ts';
import { Snow } from './world/snow.ts';

/** The order in which updating components run. Everything else works by timers and events. */
export const UPDATE_ORDER: readonly ComponentKind[] = [
  // Colour, size and light tweens. They come first, so one that another system starts first moves on the next tick.
  TweenTable,
  Snow,
  // The ground and the weather act on walkers; the locomotor then sees whether honey still holds.
  AreaAware,
  StormWatcher,
  HoneyTrail,
  Locomotor,
  SlipperyFeet,
  LunarCircler,
  SpawnFader,
  DespawnFader,
  Fader,
  Highlight,
  ElectrocuteFx,
  LunarSupernovaBlocker,
  // The game's wall updates.
  CameraFade,
];

/** The start of a tick: due timers, then updating components. Its commands follow, and last the client's tick. */
export function updateTick(world: World): void {
  world.timers.runDue(++world.tick);
  world.updates.run(DT);
}
