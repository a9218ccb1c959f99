import { isSame, type Scenario } from '../../scenario/scenario.ts';
import { checkGameLimits, type LimitCheck } from '../../sim/game-limits.ts';
import { findGameChanges, fullLabel, listValues, type GameChange } from './changes.ts';

function escapeMarkdown(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>|#&~!]/g, '\\$&');
}

function describeFate({ tunable, figure }: GameChange, broken: LimitCheck['broken']): string {
  const breach = broken.get(tunable.id);
  if (breach) return `No. ${breach}`;
  return figure.way ? `Yes. ${figure.warning ?? ''}`.trim() : `No: ${figure.obstacle}.`;
}

/** The scenario's note and the present variant's, as quoted paragraphs. */
function quoteNotes(scenario: Scenario): string[] {
  const variant = scenario.variants?.find(
    ({ tunables }, place) => (scenario.editing ?? place) === place && isSame(tunables, scenario.tunables),
  );
  const notes = [scenario.note, variant && [variant.name, variant.note].filter(Boolean).join(': ')];
  const lines = notes.flatMap((note) => note?.split(/[\r\n]+/).filter((line) => line.trim()) ?? []);
  return lines.flatMap((line) => [`> ${escapeMarkdown(line)}`, '']);
}

/** Every changed figure of the game, for a programmer who has its source. */
export function writeChangeSheet(scenario: Scenario, link: string): string {
  const { name, tunables } = scenario;
  const { broken } = checkGameLimits(tunables);
  const rows = findGameChanges(tunables).map((change) => [
    `${fullLabel(change.tunable)} (\`${change.tunable.id}\`)`,
    `\`${change.figure.script}\``,
    `\`${change.figure.name}\``,
    listValues(change.before),
    listValues(change.after),
    describeFate(change, broken),
  ]);
  const heads = ['Figure', 'Script', 'Name there', 'Old', 'New', 'In the mod'];
  const table = [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  const body =
    rows.length > 0
      ? [
          'Values are in the game’s own units. A bare number goes by the name of the function that holds it.',
          '',
          ...table,
        ]
      : ['No figure of the game is changed.'];
  return [
    `# Changes: ${escapeMarkdown(name)}`,
    '',
    ...quoteNotes(scenario),
    ...body,
    '',
    `[Open this tuning in Rookery](${link})`,
    '',
  ].join('\n');
}
