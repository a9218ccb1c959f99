import { defaultHighlight } from '../../sim/effects/highlight.ts';
import type { Entity } from '../../sim/engine/entity.ts';
import { BLACK } from '../../sim/engine/look.ts';
import { DT } from '../../sim/engine/time.ts';
import { pack } from '../colour.ts';
import type { Scene } from '../picture.ts';

export function alphaOf({ look }: Entity, { farness }: Scene): number {
  return look.alpha * look.opacity * (1 - farness);
}

/** The multiply colour under the light of the hour. */
export function multOf({ look }: Entity, { ambient }: Pick<Scene, 'ambient'>, alpha: number): number {
  return pack(
    look.multAt(0) * ambient[0] * alpha,
    look.multAt(1) * ambient[1] * alpha,
    look.multAt(2) * ambient[2] * alpha,
    alpha,
  );
}

/** The add colour and the highlight. The pointer's highlight is added here, so that it never touches the simulation. */
export function addOf(entity: Entity, { hover }: Scene, alpha: number, fourth = 0): number {
  const { addColour: add, highlightColour: highlight } = entity.look;
  const owner = hover && entity.parent?.highlightChildren.includes(entity) ? entity.parent : entity;
  const pointer =
    hover?.id === owner.id && (hover.kind === 'entity' || hover.kind === 'colony') ? defaultHighlight(owner) : BLACK;
  return pack(
    (add[0] + highlight[0] + pointer[0]) * alpha,
    (add[1] + highlight[1] + pointer[1]) * alpha,
    (add[2] + highlight[2] + pointer[2]) * alpha,
    fourth,
  );
}

/** Seconds into the entity's present animation. */
export function animationAge({ look }: Entity, { time }: Scene): number {
  return (time - look.animationStart) * DT;
}
