import type { PlacedSprite } from './placed-sprite.ts';

const ROUNDS = 5;

/** Nudges sprites apart. It depends on their places alone, so a tick always looks the same. */
export function spreadApart(crowd: readonly PlacedSprite[], zoom: number): void {
  for (let round = 0; round < ROUNDS; round++) {
    for (let i = 0; i < crowd.length; i++) {
      const room = crowd[i].sprite.spacing ?? 0;
      for (let j = i + 1; j < crowd.length; j++) {
        const across = crowd[j].worldX - crowd[i].worldX || 0.01;
        const down = crowd[j].worldZ - crowd[i].worldZ;
        if (Math.abs(across) >= room || Math.abs(down) >= room) continue;
        const gap = Math.hypot(across, down);
        const push = Math.max(0, room - gap) / (2.5 * gap);
        crowd[i].nudge(-across * push, -down * push, zoom);
        crowd[j].nudge(across * push, down * push, zoom);
      }
    }
  }
}
