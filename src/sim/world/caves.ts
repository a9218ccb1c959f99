import { refuse } from '../engine/command.ts';
import type { World } from '../engine/world.ts';

export function isCave({ map }: World): boolean {
  return map.data.kind === 'cave';
}

/** For a command that would bring something that the game's caves lack. */
export function refuseInCaves(world: World, lacking: string): void {
  if (isCave(world)) refuse(`Caves have no ${lacking}`);
}
