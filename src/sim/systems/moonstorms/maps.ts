import type { Point } from '../../engine/maths.ts';
import { Tuning } from '../../engine/tuning.ts';
import type { GroundJudge, RuleMap, Ruling, RunMap } from '../../engine/where.ts';
import { WorldMap } from '../../world/world-map.ts';
import { Moonstorms, STORM_ROOMS } from './moonstorms.ts';
import { STORM_EXPOSURE } from './names.ts';
import { obstacleInRoom, spreadFrom } from './storm-growth.ts';
import { stormTunables } from './tunables.ts';

const COVERED: Ruling = { allows: 'now', reason: 'A storm can cover this room.' };

/** Grows a storm from every room in turn. */
class StormJudge implements GroundJudge {
  private readonly coverable: ReadonlySet<number>;

  constructor(
    private readonly map: WorldMap,
    tuning: Tuning,
  ) {
    this.coverable = new Set(map.data.rooms.flatMap((_, index) => spreadFrom(map, tuning, index + 1)));
  }

  rulingAt(point: Point): Ruling {
    if (this.map.data.kind === 'cave') return { allows: 'never', reason: 'No storm: caves have none.' };
    const room = this.map.roomNumberAt(point);
    if (this.coverable.has(room)) return COVERED;
    return {
      allows: 'never',
      reason: `No storm: ${obstacleInRoom(this.map, room) ?? 'too few rooms are linked to this one'}.`,
    };
  }
}

export const STORM_ROOM_MAP: RuleMap = {
  id: 'stormRooms',
  label: 'Storms',
  help: 'Rooms that a moonstorm can cover, wherever it starts.',
  metric: STORM_EXPOSURE,
  inputsOf: (_, tuning) => tuning.read(stormTunables),
  judge: ({ map }, tuning) => new StormJudge(map, tuning),
};

export const STORM_MAP: RunMap = {
  id: 'storms',
  label: 'Storms',
  help: 'A storm stays for days, so a short run mostly shows where it starts.',
  unit: 'share of the time under storm',
  metric: STORM_ROOMS,
  period: 60,
  rooms: (world) => world.root.get(Moonstorms)?.moonstormNodes.value ?? [],
};
