import type { Point } from './engine/maths.ts';
import type { TunableValue } from './engine/tunables.ts';
import type { EffectId } from './systems/lab/effects.ts';
import type { OwnSpecies } from './systems/migration/species.ts';
import type { Behaviour } from './systems/players/player-brain.ts';
import type { MoonPhase, Phase, Season } from './world/dates.ts';

/** A point on the map, or an offset from its stage, which suits any world. */
export interface Place extends Point {
  readonly from?: 'stage';
}

export const THINGS = ['colony', 'structure', 'queen', 'shadow', 'tree', 'lantern', 'supernova', 'blocker'] as const;
export type Thing = (typeof THINGS)[number];

/** Something that a designer does to the world. Players go by name and creatures by place, which outlast a retuning. */
export type Action =
  | { readonly type: 'addPlayer'; readonly player: string; readonly at: Place; readonly behaviour: Behaviour }
  | { readonly type: 'movePlayer'; readonly player: string; readonly at: Place }
  | { readonly type: 'routePlayer'; readonly player: string; readonly points: readonly Place[] }
  | { readonly type: 'removePlayer'; readonly player: string }
  | ({ readonly type: 'addSpecies' } & OwnSpecies)
  | { readonly type: 'releaseFlock'; readonly species: string; readonly at: Place }
  | { readonly type: 'sendFlock'; readonly flock: number; readonly at: Place }
  | { readonly type: 'place'; readonly thing: Thing; readonly at: Place }
  | {
      readonly type: 'paintHoney';
      readonly points: readonly Place[];
      readonly radius: number;
      readonly duration: number;
    }
  | { readonly type: 'paintStorm'; readonly points: readonly Place[] }
  | { readonly type: 'growStorm'; readonly at: Place }
  | { readonly type: 'stopStorm' }
  | { readonly type: 'lightning'; readonly at: Place; readonly attacker?: string }
  | { readonly type: 'mutate'; readonly at: Place }
  | { readonly type: 'kill'; readonly at: Place }
  | { readonly type: 'setArena'; readonly at: Place; readonly raised: boolean }
  | { readonly type: 'setSeason'; readonly season: Season }
  | { readonly type: 'setPhase'; readonly phase: Phase }
  | { readonly type: 'setMoon'; readonly moon: MoonPhase }
  | { readonly type: 'setSnow'; readonly level: number }
  | { readonly type: 'effect'; readonly effect: EffectId; readonly args: Readonly<Record<string, TunableValue>> };

export type Command = Action & { readonly tick: number };

export function placesOf(action: Action): readonly Place[] {
  if ('points' in action) return action.points;
  return 'at' in action ? [action.at] : [];
}

export function locate(place: Place, stage: Point): Point {
  return place.from === 'stage' ? { x: stage.x + place.x, z: stage.z + place.z } : { x: place.x, z: place.z };
}
