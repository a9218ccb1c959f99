import { Tuning } from '../../sim/engine/tuning.ts';
import { queenTunables } from '../../sim/systems/honey/tunables.ts';
import { migrationTunables } from '../../sim/systems/migration/tunables.ts';
import { stormTunables } from '../../sim/systems/moonstorms/tunables.ts';
import { playerTunables } from '../../sim/systems/players/tunables.ts';
import { islandTunables } from '../../sim/world/generator/island-tunables.ts';
import { sleepTunables } from '../../sim/world/sleep.ts';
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

/** The corrections that made version 2 of the rules, and the scenarios on a map that each can touch. */
const MAP_CORRECTIONS: readonly (readonly [string, (contents: Contents) => boolean])[] = [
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

function correctionsTouching(scenario: Scenario): string[] {
  const contents = contentsOf(scenario);
  const onMap = contents.isLab ? [] : MAP_CORRECTIONS.filter(([, touches]) => touches(contents));
  const shocks = contents.uses('lightning', 'electrocute') ? ['a shock’s flash and forks end with its sparks'] : [];
  return [...onMap.map(([words]) => words), ...shocks];
}

/** What to tell someone who opens a scenario that was made under other rules. */
export function notesOnRules(rules: unknown, scenario: Scenario): string[] {
  if (rules === undefined || rules === RULES_VERSION) return [];
  const versions = `This was made under version ${quote(rules)} of the simulation’s rules, and this Rookery has version ${RULES_VERSION}.`;
  if (rules !== 1) return [`${versions} A correction between the two may change how it comes out.`];
  const corrections = correctionsTouching(scenario);
  if (corrections.length === 0) return [`${versions} None of the corrections since touches it.`];
  return [`${versions} These corrections touch it: ${corrections.join('; ')}.`];
}
