import type { Outcome } from '../replay/outcome.ts';
import { describeWorld } from '../game-files/describe-world.ts';
import type { Save } from '../game-files/save.ts';
import { summarise } from '../game-files/settings.ts';
import { count } from '../scenario/input-error.ts';
import { RELEASED_LABELS } from '../scenario/older/labels.ts';
import { describeRange } from '../sim/engine/tunables.ts';
import type { Changes } from '../sim/engine/tuning.ts';
import { FIGURES, figureValue } from '../sim/figures.ts';
import { METRIC_IDS, METRICS, metricTitle } from '../sim/metrics.ts';
import { TUNABLE_GROUPS, TUNABLES, valueOf } from '../sim/tuning.ts';
import { columns, print, printJson } from './output.ts';

export function reportRun(outcome: Outcome, asJson: boolean): void {
  if (asJson) return printJson(outcome);
  const metrics = METRIC_IDS.map((id) => [
    metricTitle({ ...METRICS[id], label: RELEASED_LABELS[id] ?? METRICS[id].label }),
    Number(outcome.metrics[id].toFixed(2)),
  ]);
  print(columns([['Tick', outcome.tick], ['Hash', outcome.hash], ...metrics]));
}

export function reportTunables(changes: Changes, asJson: boolean): void {
  const tunables = [...TUNABLES.values()];
  if (asJson)
    return printJson(
      tunables.map((tunable) =>
        Object.assign({ id: tunable.id }, tunable, { inGame: undefined, value: valueOf(changes, tunable) }),
      ),
    );
  for (const { id, title } of TUNABLE_GROUPS) {
    const rows = tunables
      .filter(({ group }) => group === id)
      .map((tunable) => [
        `  ${tunable.id}`,
        `${valueOf(changes, tunable)}${tunable.id in changes ? ' (changed)' : ''}`,
        `${tunable.label}: ${describeRange(tunable)}`,
      ]);
    print([title, ...columns(rows), '']);
  }
  const scales = [...FIGURES.values()].filter(({ scale }) => scale);
  print([
    'Scales, which set several tunables at once',
    ...columns(
      scales.map((figure) => [
        `  ${figure.id}`,
        `×${figureValue(changes, figure)}`,
        `${figure.label}: ${describeRange(figure)}`,
      ]),
    ),
  ]);
}

export function reportSave({ world, settings }: Save, asJson: boolean): void {
  const facts = describeWorld(world.data);
  if (asJson) return printJson(facts);
  const left = facts.remainingDaysInSeason === null ? '' : `, ${count(facts.remainingDaysInSeason, 'day')} left`;
  print([
    ...columns([
      ['World', `${world.name} (fingerprint ${world.fingerprint})`],
      ['Build', facts.build],
      ['Size', `${facts.width}×${facts.height} tiles, ${facts.landTiles} of them land`],
      ['Season', facts.season + left],
      [
        'Colonies',
        facts.colonies.map(({ x, z, mutated }) => `(${x}, ${z})${mutated ? ' mutated' : ''}`).join(', ') || 'none',
      ],
      ['Moonstorm', facts.storm ? `over rooms ${facts.storm.join(', ')}` : 'none'],
      ['Structures', facts.structures],
      ['Walls', `${count(facts.walls, 'piece')} standing`],
      ['Lunar rift', facts.rift === null ? 'none' : `at stage ${facts.rift}`],
      ['Rooms', `${facts.rooms}, in ${count(facts.regionOrder.length, 'region')}:`],
    ]),
    ...columns(Object.entries(facts.regions).map(([name, links]) => [`  ${name}`, links.join(', ') || '(no links)'])),
    ...summarise(settings),
  ]);
}
