import type { View } from '../scenario/scenario.ts';
import { Locomotor } from '../sim/actors/locomotor.ts';
import type { Entity } from '../sim/engine/entity.ts';
import type { Point } from '../sim/engine/maths.ts';
import type { World } from '../sim/engine/world.ts';
import type { GroupId } from '../sim/tuning.ts';
import type { Selectable } from '../store/page/map-store.ts';
import { numberText, pointText, regionName, yesOrNo } from './words.ts';

export type Fact = readonly [label: string, value: string, link?: Selectable];

/** What the inspector says about something. */
export interface Report {
  readonly title: string;
  readonly facts: readonly Fact[];
  /** A view that shows it. */
  readonly view?: View;
  /** The tunables that govern it. */
  readonly groups: readonly GroupId[];
}

export function placeFacts({ map }: World, at: Point): Fact[] {
  const position: Fact = ['Position', pointText(at)];
  const room = map.roomNumberAt(at);
  const region = map.regionAt(at);
  if (region === undefined) return [position];
  return [
    position,
    ['Room', String(room), { kind: 'room', id: room }],
    ['Region', regionName(region), { kind: 'region', id: region }],
  ];
}

export function speedFacts(entity: Entity): Fact[] {
  const locomotor = entity.get(Locomotor);
  if (!locomotor) return [];
  return [
    ['Speed', `${numberText(locomotor.speed)} units/s`],
    ['In honey', yesOrNo(locomotor.groundMultiplier < 1)],
  ];
}
