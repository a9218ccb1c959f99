import { choiceField, command, PLACE, Refusal, type CommandKind, type Place } from './engine/command.ts';
import { WARNING } from './engine/event-kind.ts';
import type { Point } from './engine/maths.ts';
import type { Placeable, System } from './engine/system.ts';
import type { World } from './engine/world.ts';
import { runsIn, SYSTEMS, type DeclaredSystem, type KeysOf, type PartOf } from './systems.ts';

export type Thing = KeysOf<PartOf<DeclaredSystem, 'things'>>;

export const THINGS: Readonly<Record<Thing, Placeable>> = Object.assign({}, ...SYSTEMS.map(({ things }) => things));
export const THING_IDS = Object.keys(THINGS) as readonly Thing[];

const place = command({
  fields: { thing: choiceField(THING_IDS), at: PLACE },
  mostEntities: ({ thing }) => THINGS[thing].mostEntities ?? 1,
  perform: (world, { thing, at }) => THINGS[thing].place(world, at),
});

/** The actions that a table of commands allows: each one's arguments, with its key as their type. */
export type ActionsOf<Kinds> = Kinds extends unknown
  ? {
      [Type in keyof Kinds]: Kinds[Type] extends CommandKind<infer Args> ? Readonly<{ type: Type } & Args> : never;
    }[keyof Kinds]
  : never;

export type Action = ActionsOf<PartOf<DeclaredSystem, 'commands'> | { place: typeof place }>;
export type Command = Action & { readonly tick: number };

export const COMMANDS: Readonly<Record<Action['type'], CommandKind>> = Object.assign(
  { place },
  ...SYSTEMS.map(({ commands }) => commands),
);

export function worksIn(type: Action['type'], isLab: boolean): boolean {
  const owner = SYSTEMS.find(({ commands = {} }) => type in commands);
  return owner ? runsIn(owner, isLab) : !isLab;
}

export function systemOf(action: Action): System | undefined {
  if (action.type === 'place') return SYSTEMS.find(({ things = {} }) => action.thing in things);
  return SYSTEMS.find(({ commands = {} }) => action.type in commands);
}

export function placesOf(action: Action): readonly Place[] {
  if ('points' in action) return action.points;
  return 'at' in action ? [action.at] : [];
}

export function locate(place: Place, stage: Point): Point {
  return place.from === 'stage' ? { x: stage.x + place.x, z: stage.z + place.z } : { x: place.x, z: place.z };
}

/** Gives the reason, if it could do nothing. */
export function perform(world: World, action: Action): string | undefined {
  if (!world.rules.systems.includes(systemOf(action) as System)) return;
  const points = placesOf(action).map((each) => locate(each, world.map.stage));
  try {
    COMMANDS[action.type].perform(world, { ...action, at: points[0], points });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    world.report(WARNING, points.at(0) ?? null, error.message);
    world.observer?.onRefusal?.({ tick: world.tick, ...action }, error.message);
    return error.message;
  }
}
