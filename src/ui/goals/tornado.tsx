import type { VNode } from 'preact';
import { SIDES, type NumberTunable, type Side } from '../../experiments/candidates.ts';
import { reachOfEffect, type Influence, type Swing } from '../../experiments/rank.ts';
import { count } from '../../scenario/input-error.ts';
import { METRICS, type MetricId } from '../../sim/metrics.ts';
import { groupOf, tunableWithId } from '../../sim/tuning.ts';
import { panelStore } from '../../store/panel-store.ts';
import { daysFor, type Answer } from '../../store/studies.ts';
import { sweepStore } from '../../store/sweeps.ts';
import { figure, roughly } from '../../view/words.ts';
import { withMargin } from '../sweep/sweep-results.tsx';

const MOST_SHOWN = 30;

function showControl(id: string): void {
  panelStore.setState({ sideTab: 'tune', search: id });
}

function prepareSweep({ id, low, high }: Influence, metric: MetricId): void {
  const { whole } = tunableWithId(id) as NumberTunable;
  const steps = whole ? Math.min(5, high.value - low.value + 1) : 5;
  sweepStore.setState({
    ranges: [{ id, from: low.value, to: high.value, steps }],
    metric,
    days: daysFor(),
    sweep: null,
    rows: [],
  });
  panelStore.setState({ dockTab: 'sweep' });
}

function Bar({ swing: { value, change, margin }, side, reach }: { swing: Swing; side: Side; reach: number }): VNode {
  const percent = (amount: number): string => `${(29 * Math.abs(amount)) / reach}%`;
  const edge = change < 0 ? 'right' : 'left';
  return (
    <div class={`bar ${side}`} data-tip={`At ${figure(value, 4)}: ${withMargin({ mean: change, margin })}`}>
      <i style={{ [edge]: '50%', width: percent(change) }} />
      {change !== 0 && (
        <small style={{ [edge]: `calc(50% + ${percent(change)})` }}>
          {change > 0 && '+'}
          {roughly(change)} at {figure(value, 4)}
        </small>
      )}
    </div>
  );
}

export function Tornado({
  ranking: { effects, noEffect, mean },
  metric,
  isWhole,
}: Extract<Answer, { kind: 'ranking' }>): VNode {
  const reach = effects.length > 0 ? reachOfEffect(effects[0]) || 1 : 1;
  return (
    <div class="scroll" tabIndex={0} role="group" aria-label="Ranking">
      <p class="quiet">
        {METRICS[metric].label} is {roughly(mean)} now. Blue bars lower a figure, and gold ones raise it.
        {isWhole && ` ${count(noEffect.length, 'figure')} had no effect.`}
      </p>
      <ol class="tornado">
        {effects.slice(0, MOST_SHOWN).map((effect) => {
          const tunable = tunableWithId(effect.id);
          return (
            <li key={effect.id} class={effect.clear ? '' : 'unclear'}>
              <span>
                <button
                  type="button"
                  class="link"
                  data-tip={`${groupOf(tunable).title}. Shows its control.`}
                  onClick={() => showControl(effect.id)}
                >
                  {tunable.label}
                </button>
                {!effect.clear && isWhole && <small> could be luck</small>}
              </span>
              <div>
                {SIDES.map((side) => (
                  <Bar swing={effect[side]} side={side} reach={reach} />
                ))}
              </div>
              <button
                type="button"
                class="link"
                aria-label={`Sweep: ${tunable.label}`}
                onClick={() => prepareSweep(effect, metric)}
              >
                Sweep
              </button>
            </li>
          );
        })}
      </ol>
    </div>
  );
}
