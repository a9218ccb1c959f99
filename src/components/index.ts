// The entry `rookery-sandbox/components`: the documented systems, as the sandbox runs them.

export { Bloomer } from '../sim/effects/bloomer.ts';
export { CameraFade } from '../sim/effects/camera-fade.ts';
export { ColourAdder } from '../sim/effects/colour-adder.ts';
export { ColourTweener } from '../sim/effects/colour-tweener.ts';
export { DespawnFader } from '../sim/effects/despawn-fader.ts';
export { Fader } from '../sim/effects/fader.ts';
export { Highlight } from '../sim/effects/highlight.ts';
export { LightTweener } from '../sim/effects/light-tweener.ts';
export { SizeTweener } from '../sim/effects/size-tweener.ts';
export { SpawnFader } from '../sim/effects/spawn-fader.ts';
export type { Entity } from '../sim/engine/entity.ts';
export { whiteLight } from '../sim/engine/look.ts';
export { CirclingBuzzard } from '../sim/systems/buzzards/circling-buzzard.ts';
export { ElectrocuteFx, startElectrocuteForkOnTarget } from '../sim/systems/electrocution/electrocute-fx.ts';
export { HoneyTrail } from '../sim/systems/honey/honey-trail.ts';
export { PenguinIce } from '../sim/systems/ice/penguin-ice.ts';
export { SlipperyFeetTarget } from '../sim/systems/ice/slippery-feet-target.ts';
export { MigrationManager } from '../sim/systems/migration/migration-manager.ts';
export { Moonstorms } from '../sim/systems/moonstorms/moonstorms.ts';
export { PenguinSpawner } from '../sim/systems/penguins/penguin-spawner.ts';
export { LunarSupernovaBlocker } from '../sim/systems/supernova/lunar-supernova-blocker.ts';
export { createWorld, type ComponentWorld, type WorldOptions } from './create-world.ts';
export type { DocumentedEvents } from './events.ts';
