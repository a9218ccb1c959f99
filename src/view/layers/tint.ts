import { defaultHighlight } from '../../sim/effects/highlight.ts';
import type { Entity } from '../../sim/engine/entity.ts';
import { BLACK, type Rgb } from '../../sim/engine/look.ts';
import { DT } from '../../sim/engine/time.ts';
import { pack } from '../colour.ts';
import type { Frame } from '../picture.ts';

export function alphaOf({ look }: Entity, { farness }: Frame): number {
  return look.alpha * look.opacity * (1 - farness);
}

/** The multiply colour under the light of the hour. */
export function multOf({ look }: Entity, { ambient }: Pick<Frame, 'ambient'>, alpha: number): number {
  return pack(
    look.multAt(0) * ambient[0] * alpha,
    look.multAt(1) * ambient[1] * alpha,
    look.multAt(2) * ambient[2] * alpha,
    alpha,
  );
}

/** The pointer's highlight is added in the view, so that it never touches the simulation. */
function hoverColour(entity: Entity, { hover }: Frame): Rgb {
  if (hover?.kind !== 'entity' && hover?.kind !== 'colony') return BLACK;
  const owner = entity.parent?.highlightChildren.includes(entity) ? entity.parent : entity;
  return hover.id === owner.id ? defaultHighlight(owner) : BLACK;
}

/** The add colour and the highlights. */
export function addOf(entity: Entity, frame: Frame, alpha: number, fourth = 0): number {
  const { addColour, highlightColour } = entity.look;
  const hover = hoverColour(entity, frame);
  const part = (index: number): number => (addColour[index] + highlightColour[index] + hover[index]) * alpha;
  return pack(part(0), part(1), part(2), fourth);
}

/** Seconds into the entity's present animation. */
export function animationAge({ look }: Entity, { time }: Frame): number {
  return (time - look.animationStart) * DT;
}
