import type { Action } from '../sim/commands.ts';
import type { Entity } from '../sim/engine/entity.ts';
import type { Pose } from '../sim/engine/transform.ts';
import type { World } from '../sim/engine/world.ts';
import type { MetricId } from '../sim/metrics.ts';
import type { DeclaredSystem, KeysOf, PartOf } from '../sim/systems.ts';
import type { GroupId } from '../sim/tuning.ts';
import type { Guide } from './guide.ts';
import type { Sprite } from './layers/sprites.ts';
import type { Overlay } from './overlay.ts';
import type { Picture, Frame } from './picture.ts';
import type { Fact } from './report.ts';
import type { Tool } from './tool.ts';

export type Painter = (picture: Picture, frame: Frame, entity: Entity, pose: Pose) => void;

export interface PrefabView {
  /** Left out, it is the prefab's own name. */
  readonly name?: string;
  /** An upright sprite, drawn from `public/art/<prefab>.svg`; or a function that draws it; or nothing. */
  readonly picture: Sprite | Painter | null;
  /** The tunables that govern it. */
  readonly tunables?: readonly GroupId[];
  /** The distances that are drawn, with handles, while it is selected. */
  readonly ranges?: readonly string[];
  /** What the inspector says of it. */
  readonly facts?: (entity: Entity) => Fact[];
}

type Declared<Id> = Extract<DeclaredSystem, { readonly id: Id }>;
type PrefabOf<Id> = KeysOf<PartOf<Declared<Id>, 'prefabs'>>;
type ActionOf<Id> = Extract<Action, { readonly type: KeysOf<PartOf<Declared<Id>, 'commands'>> }>;

/** What to watch, to see a metric grow. With none, the whole map is shown. */
export type FocusFinder = (world: World) => Entity | undefined;

/** How one system is shown. One that leaves out a prefab or a command does not compile. */
export interface SystemView<Id extends DeclaredSystem['id']> {
  readonly prefabs: { readonly [Name in PrefabOf<Id>]: PrefabView };
  /** Each command in a few words. */
  readonly commands: { readonly [Each in ActionOf<Id> as Each['type']]: (action: Each) => string };
  readonly focus?: { readonly [Metric in MetricId]?: FocusFinder };
  /** Scenes and links name these by their keys. */
  readonly tools?: Readonly<Record<string, Tool>>;
  readonly overlays?: Readonly<Record<string, Overlay>>;
  /** By the id of each of its distances on the ground. */
  readonly guides?: Readonly<Record<string, Guide>>;
  /** Its lines in the inspector while nothing is selected. */
  readonly overview?: (world: World) => Fact[];
}
