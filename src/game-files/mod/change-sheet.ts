import { isSame, type Scenario } from '../../scenario/scenario.ts';
import type { Changes } from '../../sim/engine/tuning.ts';
import { checkGameLimits, type LimitCheck } from '../../sim/game-limits.ts';
import { findGameChanges, fullLabel, listValues, type GameChange } from './changes.ts';
import { EDIT_ADVICE, storedValues } from './edit-advice.ts';

function escapeMarkdown(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>|#&~!]/g, '\\$&');
}

function describeFate({ tunable, figure }: GameChange, broken: LimitCheck['broken']): string {
  const breach = broken.get(tunable.id);
  if (breach) return `No. ${breach}`;
  return figure.way ? `Yes. ${figure.warning ?? ''}`.trim() : `No: ${figure.obstacle}.`;
}

function rowOf(change: GameChange, tunables: Changes, broken: LimitCheck['broken']): string[] {
  const { tunable, figure } = change;
  const advice = EDIT_ADVICE[tunable.id];
  const before = advice && figure.actual === undefined ? storedValues({}, tunable, advice) : change.before;
  return [
    `${fullLabel(tunable)} (\`${tunable.id}\`)`,
    `\`${advice?.script ?? figure.script}\``,
    `\`${advice?.name ?? figure.name}\``,
    listValues(before),
    listValues(advice ? storedValues(tunables, tunable, advice) : change.after),
    describeFate(change, broken),
    advice?.how ?? '',
  ];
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
  // A figure that only the mod has to move along with another needs no edit in the source.
  const changes = findGameChanges(tunables).filter(({ tunable }) => tunable.id in tunables || !EDIT_ADVICE[tunable.id]);
  const rows = changes.map((change) => rowOf(change, tunables, broken));
  const heads = ['Figure', 'Script', 'Name there', 'Old', 'New', 'In the mod', 'How to edit it'];
  const table = [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  const body =
    rows.length > 0
      ? [
          'Old and New are the numbers as they stand in the game’s source. A bare number goes by the name of the function that holds it.',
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
