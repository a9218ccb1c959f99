import type { Standing } from './figures.ts';

const ROUNDS = 5;

/** Nudges figures apart. It depends on their places alone, so a tick always looks the same. */
export function partFigures(crowd: Standing[]): void {
  const places = crowd.map(({ pose }) => ({ x: pose.x, z: pose.z }));
  for (let round = 0; round < ROUNDS; round++) {
    for (let i = 0; i < crowd.length; i++) {
      const room = crowd[i].figure.elbowRoom ?? 0;
      for (let j = i + 1; j < crowd.length; j++) {
        const across = places[j].x - places[i].x || 0.01;
        const down = places[j].z - places[i].z;
        if (Math.abs(across) >= room || Math.abs(down) >= room) continue;
        const gap = Math.hypot(across, down);
        const push = Math.max(0, room - gap) / (2.5 * gap);
        places[i].x -= across * push;
        places[i].z -= down * push;
        places[j].x += across * push;
        places[j].z += down * push;
      }
    }
  }
  crowd.forEach((each, i) => {
    each.pose = { ...each.pose, ...places[i] };
  });
}
