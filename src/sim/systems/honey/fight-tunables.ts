import { type Hook, recipe, secondsOf, settingWins, tuningKey, upvalue } from '../../engine/game-figure.ts';
import { clamp } from '../../engine/maths.ts';
import { inDays, inSeconds, inUnits, wholeNumber } from '../../engine/quantities.ts';
import type { NumberSpec } from '../../engine/tunables.ts';

const BRAIN: Hook = {
  script: 'brains/beequeenbrain.lua',
  after: 'class',
  names: ['brains/beequeenbrain'],
  root: 'self.OnStart',
};
const ATTACK_HONEY = recipe('attack-honey', 'prefabs/beequeen.lua', 'TrySpawnHoney');

function ordersIn(phase: number, seconds: number): NumberSpec {
  return {
    label: `Time between orders, phase ${phase}`,
    ...inSeconds(seconds, [0, 120]),
    help: 'She is still for five seconds while she orders her guards. At 0 she gives none, and chases as in phase 1.',
    inGame: tuningKey(`BEEQUEEN_FOCUSTARGET_CD[${phase}]`),
  };
}

/** Those of the queen's tunables that count only in a fight. */
export const FIGHT_SPECS = {
  phase: {
    label: 'Phase of the fight',
    ...wholeNumber(1, [1, 4]),
    help: 'The game takes it from her health. From phase 3 she keeps her distance, and stops to give orders.',
    setUp: true,
  },
  attackPeriod: {
    label: 'Time between attacks',
    ...inSeconds(2, [0, 30]),
    help: 'In a fight, each attack drops honey on the player.',
    inGame: tuningKey('BEEQUEEN_ATTACK_PERIOD'),
  },
  attackRange: {
    label: 'Attacks from',
    ...inUnits(4, [0, 20]),
    help: 'To the player’s edge. An attack that misses drops its honey this far ahead.',
    inGame: tuningKey('BEEQUEEN_ATTACK_RANGE'),
  },
  hitRange: {
    label: 'An attack hits within',
    ...inUnits(6, [0, 30]),
    help: 'A player who is still this near when it lands gets the honey.',
    inGame: tuningKey('BEEQUEEN_HIT_RANGE', { warning: 'It also decides whether the attack hurts.' }),
  },
  attackMinScale: {
    label: 'Smallest drip, attacking',
    ...inUnits(1, [0.1, 4]),
    help: 'The radius of the honey that an attack drops.',
    inGame: ATTACK_HONEY,
  },
  attackMaxScale: {
    label: 'Largest drip, attacking',
    ...inUnits(1.3, [0.1, 4]),
    help: 'The radius of the honey that an attack drops.',
    inGame: ATTACK_HONEY,
  },
  attackDuration: {
    label: 'Drips last, attacking',
    ...inSeconds(4, [0, 20]),
    help: 'The lifetime of the honey that an attack drops.',
    inGame: ATTACK_HONEY,
  },
  aggroDistance: {
    label: 'Picks a fight within',
    ...inUnits(15, [0, 100]),
    help: 'With no target, she takes a player this near to her.',
    inGame: tuningKey('BEEQUEEN_AGGRO_DIST'),
  },
  leashDistance: {
    label: 'Fights within',
    ...inUnits(60, [0, 200]),
    help: 'Of her hive. She drops a target beyond it, and never dodges that far.',
    inGame: tuningKey('BEEQUEEN_DEAGGRO_DIST'),
  },
  chaseRange: {
    label: 'Keeps a distance of',
    ...inUnits(8, [0, 40]),
    help: 'In phases 3 and 4 she closes in only to this. In any phase she dodges to a spot this far from players.',
    inGame: tuningKey('BEEQUEEN_CHASE_TO_RANGE'),
  },
  phase3Orders: ordersIn(3, 20),
  phase4Orders: ordersIn(4, 16),
  hitRecovery: {
    label: 'Time between flinches',
    ...inSeconds(1, [0, 30]),
    help: 'In flight, a blow stops her only this long after the last one that did.',
    inGame: tuningKey('BEEQUEEN_HIT_RECOVERY'),
  },
  dodgeHitRecovery: {
    label: 'Time between flinches, dodging',
    ...inSeconds(2, [0, 30]),
    help: 'The same while she dashes away.',
    inGame: tuningKey('BEEQUEEN_DODGE_HIT_RECOVERY'),
  },
  dodgeDelay: {
    label: 'Dodges after',
    ...inSeconds(5, [0, 60]),
    help: 'Of being struck. She never dodges if the blows come further apart than this.',
    inGame: upvalue(BRAIN, 'DODGE_DELAY'),
  },
  dodgeTime: {
    label: 'A dodge lasts up to',
    ...inSeconds(3, [0, 20]),
    help: 'It is her only dash in a fight, and lays her biggest drips.',
    inGame: upvalue(BRAIN, 'MAX_DODGE_TIME'),
  },
  fleeDelay: {
    label: 'Leaves after',
    ...inSeconds(15, [0, 120]),
    help: 'With nobody to fight.',
    inGame: upvalue(BRAIN, 'FLEE_DELAY'),
  },
  respawnTime: {
    label: 'The hive regrows in',
    ...inDays(20, [0, 100]),
    help: 'After her death.',
    inGame: tuningKey('BEEQUEEN_RESPAWN_TIME', { value: secondsOf, warning: settingWins('beequeen') }),
  },
} as const;

/** Each quarter of her health that is gone begins a phase. */
export function phaseAt(healthShare: number): number {
  return clamp(Math.floor(4 * (1 - healthShare)) + 1, 1, 4);
}
