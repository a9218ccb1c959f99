import type { VNode } from 'preact';
import { useStore } from 'zustand';
import type { Proposal } from '../../experiments/proposal.ts';
import type { Solution } from '../../experiments/solve.ts';
import { isSame, withTunables } from '../../scenario/scenario.ts';
import { withVariant } from '../../scenario/variants.ts';
import { changesBetween } from '../../sim/figures.ts';
import { METRIC_IDS, METRICS } from '../../sim/metrics.ts';
import { groupOf } from '../../sim/tuning.ts';
import { edit } from '../../store/scenario/edits.ts';
import { scenarioStore } from '../../store/scenario/scenario-store.ts';
import type { Answer } from '../../store/studies/question-store.ts';
import { valueText } from '../../view/words.ts';
import { REACH_MARKS } from '../controls/reach.ts';
import { Button } from '../parts/button.tsx';
import { FromTo } from '../parts/from-to.tsx';
import {
  changeText,
  figureText,
  meanText,
  rangeText,
  signedWithMargin,
  spreadText,
  withMargin,
  withUnit,
} from './result-words.ts';

type SolutionProps = Answer & { readonly found: Solution };

function ProposedChange({ proposal, found: { goals, present }, asked }: SolutionProps & { proposal: Proposal }): VNode {
  const { tunables, metrics, sideEffects } = proposal;
  const proposed = withTunables(asked, tunables).tunables;
  const isApplied = useStore(scenarioStore, ({ scenario }) => isSame(scenario.tunables, proposed));
  const changes = changesBetween(asked.tunables, proposed);
  const shifts = METRIC_IDS.flatMap((id) => {
    const shift = sideEffects[id];
    return shift ? `${METRICS[id].label.toLowerCase()} ${withUnit(signedWithMargin(shift), id)}` : [];
  });
  const name = changes.map(changeText).join(', ');
  const note = `For ${goals.map((goal) => `${METRICS[goal.metric].label.toLowerCase()} of ${withUnit(rangeText(goal), goal.metric)}`).join(' and ')}.`;
  const apply = (): void => edit((scenario) => withVariant(scenario, { name, note, tunables: proposed }));
  return (
    <li class="card stack">
      {changes.map((change) => (
        <strong data-tip={groupOf(change.figure).title}>
          {change.figure.label} <FromTo from={valueText(change.from)} to={figureText(change.figure, change.to)} />{' '}
          {change.figure.export === 'sheet' && <span class="reach">{REACH_MARKS.sheet}</span>}
        </strong>
      ))}
      {goals.map(({ metric }) => (
        <span data-tip={spreadText(metrics[metric])}>
          {METRICS[metric].label}{' '}
          <FromTo
            from={changes.length > 0 ? meanText(present[metric]) : undefined}
            to={withUnit(withMargin(metrics[metric]), metric)}
          />
        </span>
      ))}
      {changes.length > 0 && (
        <>
          <span class="quiet">
            {shifts.length > 0 ? `Also: ${shifts.join(', ')}.` : 'No other outcome surely differs.'}
          </span>
          <Button primary tip="Adds it as a variant" disabled={isApplied} onClick={apply}>
            {isApplied ? 'Applied' : 'Apply'}
          </Button>
        </>
      )}
    </li>
  );
}

function headlineOf({ proposals: [{ verdict, tunables }] }: Solution): string {
  const isUnchanged = Object.keys(tunables).length === 0;
  if (verdict === 'met')
    return isUnchanged
      ? 'The goals are met already.'
      : 'Each of these meets the goals, on seeds that the search never saw.';
  if (verdict === 'unsure') return 'The runs differ too much to be sure, but this may meet the goals:';
  return `Nothing that was tried meets the goals${isUnchanged ? ', or comes nearer than no change.' : '. This came nearest:'}`;
}

export function Proposals(props: SolutionProps): VNode {
  return (
    <div class="scroll stack">
      <p role="status">{headlineOf(props.found)}</p>
      <ul class="proposals" aria-label="Proposals">
        {props.found.proposals.map((proposal) => (
          <ProposedChange {...props} proposal={proposal} />
        ))}
      </ul>
    </div>
  );
}
