import { Columns2 } from 'lucide';
import type { VNode } from 'preact';
import { useStore } from 'zustand';
import { pinnedTuning, presentKey, tuningsOf } from '../../scenario/variants.ts';
import { changesBetween } from '../../sim/figures.ts';
import { type MetricId, METRICS } from '../../sim/metrics.ts';
import { playBeside } from '../../store/scenario/edits.ts';
import { type Measured, measuredIn, outcomeStore } from '../../store/studies/outcome-store.ts';
import { useScenario } from '../hooks.ts';
import { Button } from '../parts/button.tsx';
import {
  changeText,
  daysText,
  DIFFERENCE_WORDS,
  meanText,
  signedWithMargin,
  spreadText,
  withMargin,
  withUnit,
} from './result-words.ts';

function Cell({ measured, metric, isBaseline }: { measured?: Measured; metric: MetricId; isBaseline: boolean }): VNode {
  if (!measured?.summary || !measured.isJudged) return <td class="quiet">…</td>;
  const { summary } = measured;
  const { change, changeMargin, difference } = summary;
  const shift = difference === 'none' ? '' : `${signedWithMargin({ mean: change, margin: changeMargin })}, `;
  return (
    <td data-tip={spreadText(summary)}>
      <b>{withUnit(isBaseline ? withMargin(summary) : meanText(summary), metric)}</b>
      {!isBaseline && (
        <small class={`verdict ${difference}`}>
          {shift}
          {DIFFERENCE_WORDS[difference]}
        </small>
      )}
    </td>
  );
}

/** Every tuning's outcomes, on the same seeds. */
export function VariantTable(): VNode {
  const { request, measurements } = useStore(outcomeStore);
  const scenario = useScenario();
  const tunings = tuningsOf(scenario);
  const metrics = request?.metrics ?? [];
  const present = presentKey(scenario);
  const pinned = pinnedTuning(scenario)?.key;
  return (
    <div class="scroll padded" tabIndex={0} role="region" aria-label="All variants">
      <table class="variant-table" aria-label="Outcomes of each variant">
        <thead>
          <tr>
            <th>{request && `Mean of runs of ${daysText(request.days, scenario.tunables)}`}</th>
            {metrics.map((metric) => (
              <th data-tip={METRICS[metric].help}>{METRICS[metric].label}</th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {tunings.map(({ key, name, tunables }) => (
            <tr key={key} class={key === present ? 'present' : undefined}>
              <th scope="row">
                {name}
                <small>{changesBetween(tunings[0].tunables, tunables).map(changeText).join(', ')}</small>
              </th>
              {metrics.map((metric) => (
                <Cell
                  measured={measuredIn(measurements, tunables, metric)}
                  metric={metric}
                  isBaseline={key === 'baseline'}
                />
              ))}
              <td>
                {key !== present && (
                  <Button
                    icon={Columns2}
                    label={`Play beside ${name}`}
                    pressed={key === pinned}
                    onClick={() => playBeside(key === pinned ? null : tunables)}
                  />
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {tunings.length === 1 && (
        <p class="quiet">Change a figure, and keep it with + above the outcomes. Each variant gets a row here.</p>
      )}
    </div>
  );
}
