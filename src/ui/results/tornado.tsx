import type { VNode } from 'preact';
import { type Side, SIDES } from '../../experiments/candidates.ts';
import { type Influence, type Ranking, reachOfEffect } from '../../experiments/rank.ts';
import { count } from '../../scenario/input-error.ts';
import { figureWithId, type NumberFigure } from '../../sim/figures.ts';
import { type MetricId, METRICS } from '../../sim/metrics.ts';
import { groupOf } from '../../sim/tuning.ts';
import { panelStore } from '../../store/page/panel-store.ts';
import { type Answer, fillForm, rangeOver } from '../../store/studies/question-store.ts';
import { daysText, figureText, withUnit, signedWithMargin, withMargin } from './result-words.ts';

function showControl(id: string): void {
  panelStore.setState({ sideTab: 'tune', search: id });
}

function sweepBetween({ id, low, high }: Influence): void {
  fillForm({ ranges: [rangeOver(figureWithId(id) as NumberFigure, low.value, high.value)] });
  panelStore.setState({ resultView: 'sweep' });
}

interface EffectsProps {
  readonly effects: readonly Influence[];
  readonly metric: MetricId;
  /** The largest change, which fills the width. */
  readonly reach: number;
}

function Bar({
  effect,
  side,
  metric,
  reach,
}: Omit<EffectsProps, 'effects'> & { effect: Influence; side: Side }): VNode {
  const { value, change, margin } = effect[side];
  const percent = `${(15 * Math.abs(change)) / reach}%`;
  const edge = change < 0 ? 'right' : 'left';
  const shift = withUnit(signedWithMargin({ mean: change, margin }), metric);
  return (
    <div class={`bar ${side}`}>
      <i style={{ [edge]: '50%', width: percent }} />
      {change !== 0 && (
        <small style={{ [edge]: `calc(50% + ${percent})` }}>
          at {figureText(figureWithId(effect.id), value)}: {shift}
        </small>
      )}
    </div>
  );
}

function Effects({ effects, ...scale }: EffectsProps): VNode {
  return (
    <ol class="tornado">
      {effects.map((effect) => {
        const ranked = figureWithId(effect.id);
        return (
          <li key={effect.id}>
            <button
              type="button"
              class="link"
              data-tip={`${groupOf(ranked).title}. Shows its control.`}
              onClick={() => showControl(effect.id)}
            >
              {ranked.label}
            </button>
            <div>
              {SIDES.map((side) => (
                <Bar effect={effect} side={side} {...scale} />
              ))}
            </div>
            <button
              type="button"
              class="link"
              aria-label={`Sweep: ${ranked.label}`}
              onClick={() => sweepBetween(effect)}
            >
              Sweep
            </button>
          </li>
        );
      })}
    </ol>
  );
}

export function Tornado({ found, asked, days, isWhole }: Answer & { found: Ranking }): VNode {
  const { metric, effects, noEffect, present } = found;
  const scale = { metric, reach: Math.max(1e-9, ...effects.map(reachOfEffect)) };
  const unclear = effects.filter(({ clear }) => !clear);
  return (
    <div class="scroll" tabIndex={0} role="group" aria-label="Ranking">
      <p class="quiet">
        {METRICS[metric].label} is {withUnit(withMargin(present), metric)} over {daysText(days, asked.tunables)}. Each
        bar is how far it moves with one figure set <b class="low">lower</b> or <b class="high">higher</b>.
      </p>
      <Effects effects={effects.filter(({ clear }) => clear)} {...scale} />
      {unclear.length > 0 && (
        <details class="unclear">
          <summary>{count(unclear.length, 'figure')} moved it by what could be luck</summary>
          <Effects effects={unclear} {...scale} />
        </details>
      )}
      {isWhole && <p class="quiet">{count(noEffect.length, 'figure')} had no effect.</p>}
    </div>
  );
}
