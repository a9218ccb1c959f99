import type { ComponentKind } from '../../engine/component.ts';
import type { Entity } from '../../engine/entity.ts';
import type { LightValues, Look } from '../../engine/look.ts';
import type { EventName, Prefab } from '../../engine/names.ts';
import type { NetValue } from '../../engine/net-var.ts';
import type { Pose } from '../../engine/transform.ts';

/** The channels that the game's engine sends. Alpha, erosion and highlights are each side's own work. */
type SharedLook = Pick<Look, 'multColour' | 'addColour' | 'bloom' | 'visible' | 'animation'>;

export interface Snapshot {
  readonly id: number;
  readonly prefab: Prefab;
  readonly name: string | null;
  readonly isPlayer: boolean;
  readonly pose: Pose;
  readonly y: number;
  readonly look: SharedLook;
  readonly light: LightValues | null;
  readonly highlightChildren: readonly number[];
}

export type Message =
  | { readonly type: 'entity'; readonly snapshot: Snapshot }
  | { readonly type: 'component'; readonly id: number; readonly kind: ComponentKind }
  | { readonly type: 'value'; readonly id: number; readonly name: string; readonly value: NetValue }
  | { readonly type: 'event'; readonly id: number; readonly event: EventName }
  | { readonly type: 'removal'; readonly id: number };

export function snapshotOf(entity: Entity): Snapshot {
  const { multColour, addColour, bloom, visible, animation } = entity.look;
  return {
    id: entity.id,
    prefab: entity.prefab,
    name: entity.name,
    isPlayer: entity.hasTag('player'),
    pose: entity.poseAt(entity.world.tick),
    y: entity.transform.y,
    look: { multColour, addColour, bloom, visible, animation },
    light: entity.light?.values ?? null,
    highlightChildren: entity.highlightChildren.map((child) => child.id),
  };
}
