import { square } from '../../sim/engine/maths.ts';
import type { TunableValue } from '../../sim/engine/tunables.ts';
import { type Changes, Tuning } from '../../sim/engine/tuning.ts';
import { MOON_PHASES } from '../../sim/engine/world-state.ts';
import { groupOf, type Tunable, valueOf } from '../../sim/tuning.ts';

// For the figures whose script and name alone would send a programmer to the wrong place, or to a number in another form.

type Own = Readonly<Record<string, number>>;

export interface EditAdvice {
  readonly how: string;
  /** Where it differs from the place that a mod goes to. */
  readonly script?: string;
  readonly name?: string;
  /** The numbers as they stand in the source. Left out, that is the tunable's own value. */
  readonly stored?: (value: number, own: Own) => number | readonly number[];
}

const inverse = (value: number): number => 1 / value;
const withRest = (share: number): number[] => [share, 1 - share];

function iceSide(place: string, sign: number): EditAdvice {
  return {
    how: `The game takes this from the box around the ice’s art, so redraw the art or stop asking for its box. The ${place} of the four numbers in the slippery test is this side${sign < 0 ? ', with a minus,' : ''} but counts only when the art is missing.`,
    stored: (reach) => sign * reach,
  };
}

function flapPeriods(group: string, prefab: string): Record<string, EditAdvice> {
  const advice: EditAdvice = {
    how: `Where the constructor of ${prefab} schedules DoFlap, the period is a base plus a random extra. The base is the shortest wait, and the extra is the longest less the shortest.`,
    stored: (_, own) => [own.minFlapPeriod, own.maxFlapPeriod - own.minFlapPeriod],
  };
  return { [`${group}.minFlapPeriod`]: advice, [`${group}.maxFlapPeriod`]: advice };
}

function seasonLengthOf(season: string, twin: string, kind: string): EditAdvice {
  return {
    script: 'tuning.lua',
    name: `SEASON_LENGTH_${kind}_DEFAULT`,
    how: `This key sets ${twin} too. Give ${season.toUpperCase()}_LENGTH the same value, though by itself that one changes no season. For the two to differ, each needs a default of its own in worldsettings_overrides.lua.`,
  };
}

function attackHoney(place: string): EditAdvice {
  return {
    name: 'OnAttackOther; OnMissOther',
    how: `Both functions pass three plain numbers to TrySpawnHoney. Change the ${place} in each.`,
  };
}

const FADE: EditAdvice = {
  how: 'The source holds no duration. OnUpdate takes dt from fadeval, which starts at 1: keep the 1, and divide dt by the new time.',
};
const WAVES: EditAdvice = {
  name: 'OnLunarRiftReachedMaxSize',
  how: 'It adds 3 to a whole draw from 1 to 3. Replace the sum with one draw from the fewest waves to the most.',
};

export const EDIT_ADVICE: Readonly<Record<string, EditAdvice | undefined>> = {
  'penguins.arrivalTime': {
    how: 'SpawnPenguin is scheduled with a middle and a spread. Each is half of the time.',
    stored: (time) => [time / 2, time / 2],
  },
  'penguins.starveDamage': {
    how: 'Each of the two constructors gives SetKillRate the quotient of SMALLBIRD_HEALTH and SMALLBIRD_STARVE_KILL_TIME. Write the new rate in both, and leave those keys alone.',
  },
  'rookery.capacity': { how: 'Write the capacity itself. Only the mod folds the free room into it.' },
  'rookery.roomNeeded': {
    name: 'EstablishColony',
    how: 'It is the plain number by which the flock size is multiplied there. _maxColonySize stays as it is.',
  },
  'rookery.reuseDistance': {
    how: 'EstablishColony adds 60 to SEARCH_RADIUS2, and compares that with a squared distance. Replace the square of SEARCH_RADIUS there with the new distance squared, less 60.',
    stored: (distance) => square(distance) - 60,
  },
  'rookery.firstRadius': {
    how: 'SEARCH_RADIUS2 is its square, and decides how far off a colony is reused. Write 2500 there, so that this stays as it is.',
  },
  'rookery.fewestBoulders': {
    how: '_numBoulders is divided by a plain number, which is 1 ÷ the share.',
    stored: inverse,
  },
  'ice.slipRate': { name: 'SlipperyRate', how: 'It is the plain number that this function returns.' },
  'ice.west': iceSide('first', -1),
  'ice.north': iceSide('second', -1),
  'ice.east': iceSide('third', 1),
  'ice.south': iceSide('fourth', 1),
  'ice.referenceSpeed': {
    how: 'This method divides by WILSON_RUN_SPEED. Divide by the new speed instead, and leave the key alone.',
  },
  'ice.leastGain': {
    how: 'The least share and the random rest stand side by side, and must still add up to 1.',
    stored: withRest,
  },
  'migration.followDays': {
    how: 'This method gives population_time the value of TOTAL_DAY_TIME. Multiply it there by the days.',
  },
  'rifts.enabled': {
    script: 'components/riftspawner.lua',
    name: 'rifts_enabled',
    how: 'The key SPAWN_RIFTS turns nothing on by itself. The world setting does, at "always".',
  },
  'rifts.minWaves': WAVES,
  'rifts.maxWaves': WAVES,
  'hail.enterDelay': { how: 'It is the plain number to which a random 6 is added.' },
  'shadows.showWhen': {
    how: 'The game already shows them by daylight outside winter. For night and winter, reverse the tests in CircleOnIsNight and CircleOnIsWinter, and those in prefabs/buzzardspawner.lua that make shadows and send birds out.',
  },
  'shadows.minSurgeRate': {
    how: 'sineMod comes from a whole draw, in thousandths. This is its lower end.',
    stored: (rate) => 1000 * rate,
  },
  'shadows.maxSurgeRate': {
    how: 'sineMod comes from a whole draw, in thousandths. This is its upper end.',
    stored: (rate) => 1000 * rate,
  },
  ...flapPeriods('shadows', 'circlingbuzzard'),
  ...flapPeriods('lunarShadows', 'circlingbuzzard_lunar'),
  'shadows.flapChance': {
    how: 'The plain number there is the chance not to flap: 1 less this one.',
    stored: (chance) => 1 - chance,
  },
  'lunarShadows.followRate': { how: 'dt is divided by a plain number, which is 1 ÷ the rate.', stored: inverse },
  'queen.attackMinScale': attackHoney('first'),
  'queen.attackMaxScale': attackHoney('second'),
  'queen.attackDuration': attackHoney('third'),
  'fades.spawnTime': FADE,
  'fades.despawnTime': FADE,
  'highlight.flashEnding': {
    how: 'The game already holds the peak. To ease out, pass minus the peak, and not 0, as the change in the second easing call of OnUpdate.',
  },
  'cameraFade.easing': {
    how: 'The share and the rest stand side by side, and must still add up to 1.',
    stored: withRest,
  },
  'cameraFade.reach': { how: 'The plain number there is the distance squared.', stored: square },
  'shock.endingJitter': {
    how: 'Where PlayPst is scheduled, one number is the jitter and the other twice that.',
    stored: (jitter) => [jitter, 2 * jitter],
  },
  'shock.blinkTicks': {
    how: 'OnUpdate holds the period and its half, and SetFxTarget holds the period again, for the first blink.',
    stored: (ticks) => [ticks, ticks / 2, ticks],
  },
  'shock.blueShare': {
    how: 'In the call of PushColour, the third channel is divided by 1 ÷ the share.',
    stored: inverse,
  },
  'seasons.autumnLength': seasonLengthOf('autumn', 'spring', 'FRIENDLY'),
  'seasons.springLength': seasonLengthOf('spring', 'autumn', 'FRIENDLY'),
  'seasons.winterLength': seasonLengthOf('winter', 'summer', 'HARSH'),
  'seasons.summerLength': seasonLengthOf('summer', 'winter', 'HARSH'),
  'clock.segmentLength': {
    script: 'tuning.lua',
    name: 'seg_time',
    how: 'Hundreds of keys are built on this local and change with it, which the mod avoids. A save from another length can crash as it loads.',
  },
  ...Object.fromEntries(
    MOON_PHASES.map((phase) => [
      `clock.${phase}Days`,
      { name: `MOON_PHASE_LENGTHS.${phase}`, how: 'It takes whole days. MOON_PHASE_CYCLES is made from that table.' },
    ]),
  ),
};

/** A figure as it stands in the game's source. */
export function storedValues(changes: Changes, tunable: Tunable, { stored }: EditAdvice): TunableValue[] {
  const value = valueOf(changes, tunable);
  return stored ? [stored(Number(value), new Tuning(changes).read(groupOf(tunable)) as Own)].flat() : [value];
}
