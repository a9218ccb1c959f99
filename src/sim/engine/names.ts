// Prefabs and events are the game's own strings. Each is declared once, so that a misspelt one does not compile.

declare const declared: unique symbol;

export type Prefab<Name extends string = string> = Name & { readonly [declared]: 'prefab' };
export type EventName<Data = void> = string & { readonly [declared]: Data };

export function prefabs<const Name extends string>(...names: Name[]): { readonly [Each in Name]: Prefab<Each> } {
  return Object.fromEntries(names.map((name) => [name, name])) as { [Each in Name]: Prefab<Each> };
}

export function eventNamed<Data = void>(name: string): EventName<Data> {
  return name as EventName<Data>;
}

export const ON_REMOVE = eventNamed('onremove');
export const ANIM_OVER = eventNamed('animover');
export const DEATH = eventNamed('death');
export const SOUND = eventNamed<string>('sound');
