import { Tuning } from '../../sim/engine/tuning.ts';
import { honeyTunables, queenTunables } from '../../sim/systems/honey/tunables.ts';
import { migrationTunables } from '../../sim/systems/migration/tunables.ts';
import { stormTunables } from '../../sim/systems/moonstorms/tunables.ts';
import { penguinTunables } from '../../sim/systems/penguins/penguin-tunables.ts';
import { playerTunables } from '../../sim/systems/players/tunables.ts';
import { islandTunables } from '../../sim/world/generator/island-tunables.ts';
import { sleepTunables } from '../../sim/world/sleep.ts';
import { snowTunables } from '../../sim/world/snow-tunables.ts';
import { quote } from '../input-error.ts';
import { RULES_VERSION, type Scenario } from '../scenario.ts';

/** What a scenario holds that a correction may touch. */
interface Contents {
  readonly tuning: Tuning;
  readonly isLab: boolean;
  readonly isSaved: boolean;
  /** Whether it has a command of one of these types, or one that places or plays one of these. */
  uses(...names: string[]): boolean;
  sets(...ids: string[]): boolean;
}

function hasPlayers({ tuning, uses }: Contents): boolean {
  const { wanderers, coastWalkers } = tuning.read(playerTunables);
  return wanderers + coastWalkers > 0 || uses('addPlayer');
}

function hasFlocks({ tuning, isSaved, uses }: Contents): boolean {
  const { enabled, flocks } = tuning.read(migrationTunables);
  return (enabled && (flocks > 0 || isSaved)) || uses('releaseFlock');
}

function hasQueen({ tuning, isSaved, uses }: Contents): boolean {
  const hasHives = isSaved || tuning.read(islandTunables).hives > 0;
  return (hasHives && tuning.read(queenTunables).atHives) || uses('queen');
}

function hasPenguins(contents: Contents): boolean {
  const { tuning, isSaved, uses } = contents;
  const mayLand = hasPlayers(contents) && tuning.read(penguinTunables).spawnInterval > 0;
  return mayLand || isSaved || tuning.read(islandTunables).colonyBirds > 0 || uses('colony');
}

/** Its words, and the scenarios on a map that it can touch. */
type Correction = readonly [words: string, touches: (contents: Contents) => boolean];

const TO_RULES_2: readonly Correction[] = [
  ['day lengths blend between seasons', () => true],
  [
    'storms grow larger and hold the moon full',
    ({ tuning, uses }) => tuning.read(stormTunables).enabled || uses('growStorm', 'paintStorm'),
  ],
  ['lunar shadows steer', (contents) => hasFlocks(contents) && hasPlayers(contents)],
  ['the queen dashes at 6', hasQueen],
  ['slipping follows run speed', (contents) => hasPlayers(contents) && contents.sets('players.runSpeed')],
  ['grip returns a little slower', hasPlayers],
  ['shadows surge across their whole range', ({ sets }) => sets('shadows.slowest', 'shadows.fastest')],
  ['the rookery search steps in by 10', ({ sets }) => sets('rookery.firstRadius', 'rookery.secondRadius')],
  ['penguins leave unseen late in winter', ({ tuning }) => tuning.read(sleepTunables).enabled],
  ['a save keeps its storm and all its structures, and caves stay bare', ({ isSaved }) => isSaved],
];

const TO_RULES_3: readonly Correction[] = [
  ['penguins starve, walk straight to their rookery and sleep at night', hasPenguins],
  ['a slip is a slide, a fall and getting up', (contents) => hasPlayers(contents) && hasPenguins(contents)],
  ['a creature’s respite stops any shock, and the queen’s grows', ({ uses }) => uses('lightning')],
  ['the weather has the game’s own noise', ({ tuning }) => tuning.read(snowTunables).model === 'weather'],
  ['honey that does not slow adds no time slowed', ({ tuning }) => tuning.read(honeyTunables).speedPenalty === 1],
  ['a save’s walls keep colonies out', ({ isSaved }) => isSaved],
  ['a save keeps its seasons’ own segments, and a new length rescales its season', ({ isSaved }) => isSaved],
];

function contentsOf({ world, tunables, commands }: Scenario): Contents {
  const used = commands.flatMap((command): string[] => [
    command.type,
    ...('thing' in command ? [command.thing] : []),
    ...('effect' in command ? [command.effect] : []),
  ]);
  return {
    tuning: new Tuning(tunables),
    isLab: world.kind === 'lab',
    isSaved: world.kind === 'saved',
    uses: (...names) => names.some((name) => used.includes(name)),
    sets: (...ids) => ids.some((id) => id in tunables),
  };
}

function correctionsSince(rules: number, scenario: Scenario): string[] {
  const contents = contentsOf(scenario);
  const since = rules === 1 ? [...TO_RULES_2, ...TO_RULES_3] : TO_RULES_3;
  const onMap = contents.isLab ? [] : since.filter(([, touches]) => touches(contents));
  const shocks =
    rules === 1 && contents.uses('lightning', 'electrocute') ? ['a shock’s flash and forks end with its sparks'] : [];
  return [...onMap.map(([words]) => words), ...shocks];
}

/** What to tell someone who opens a scenario that was made under other rules. */
export function notesOnRules(rules: unknown, scenario: Scenario): string[] {
  if (rules === undefined || rules === RULES_VERSION) return [];
  const versions = `This was made under version ${quote(rules)} of the simulation’s rules, and this Rookery has version ${RULES_VERSION}.`;
  if (rules !== 1 && rules !== 2) return [`${versions} A correction between the two may change how it comes out.`];
  const corrections = correctionsSince(rules, scenario);
  if (corrections.length === 0) return [`${versions} None of the corrections since touches it.`];
  return [`${versions} These corrections touch it: ${corrections.join('; ')}.`];
}
