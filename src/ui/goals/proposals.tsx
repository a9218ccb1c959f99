import type { VNode } from 'preact';
import type { Proposal, Solution } from '../../experiments/solve.ts';
import { isSame, withTunables, type Scenario } from '../../scenario/scenario.ts';
import type { Changes } from '../../sim/engine/tuning.ts';
import { METRIC_IDS, METRICS } from '../../sim/metrics.ts';
import { groupOf, tunableWithId, valueOf } from '../../sim/tuning.ts';
import { edit } from '../../store/edits.ts';
import { scenarioStore } from '../../store/scenario-store.ts';
import { roughly, valueText } from '../../view/words.ts';
import { REACHES } from '../controls/reach.ts';
import { Button } from '../parts/button.tsx';
import { withMargin } from '../sweep/sweep-results.tsx';
import { useStore } from '../use-store.ts';

function ProposalCard({
  proposal: { tunables, metrics, sideEffects },
  asked,
  before,
}: {
  proposal: Proposal;
  before: Solution['present'];
  asked: Scenario;
}): VNode {
  const present = useStore(scenarioStore, ({ scenario }) => scenario);
  const proposed = withTunables(asked, tunables).tunables;
  const isApplied = isSame(present.tunables, proposed) && !present.pinned;
  const changes = Object.keys(tunables).map(tunableWithId);
  const shifts = METRIC_IDS.flatMap((id) => {
    const shift = sideEffects[id];
    return shift ? `${METRICS[id].label.toLowerCase()} ${shift.mean > 0 ? '+' : ''}${roughly(shift.mean)}` : [];
  });
  const use = (pinned: Changes | null): void => edit((scenario) => ({ ...scenario, tunables: proposed, pinned }));
  return (
    <li class="card stack">
      {changes.map((tunable) => (
        <strong data-tip={groupOf(tunable).title}>
          {tunable.label}: from {valueText(valueOf(asked.tunables, tunable))} to {valueText(tunables[tunable.id])}{' '}
          <span class={`reach ${tunable.export}`}>{REACHES[tunable.export].badge}</span>
        </strong>
      ))}
      {asked.goals?.map(({ metric }) => (
        <span>
          {METRICS[metric].label}: {changes.length > 0 && `from ${roughly(before[metric].mean)} to `}
          {withMargin(metrics[metric])}
        </span>
      ))}
      {changes.length > 0 && (
        <>
          <span class="quiet">{shifts.length > 0 ? `Also: ${shifts.join(', ')}.` : 'No other measure differs.'}</span>
          <div class="row">
            <Button primary disabled={isApplied} onClick={() => use(null)}>
              {isApplied ? 'Applied' : 'Apply'}
            </Button>
            <Button tip="Side by side with the tuning that you asked about" onClick={() => use(asked.tunables)}>
              Side by side
            </Button>
          </div>
        </>
      )}
    </li>
  );
}

function headlineOf({ met, proposals }: Solution): string {
  if (!met) return 'Nothing that was tried meets the goals. This came nearest:';
  if (Object.keys(proposals[0].tunables).length === 0) return 'The goals are met already.';
  return 'Each of these meets the goals, on seeds that the search never saw.';
}

export function Proposals({ solution, asked }: { solution: Solution; asked: Scenario }): VNode {
  return (
    <div class="scroll stack">
      <p role="status">{headlineOf(solution)}</p>
      <ul class="proposals" aria-label="Proposals">
        {solution.proposals.map((proposal) => (
          <ProposalCard proposal={proposal} asked={asked} before={solution.present} />
        ))}
      </ul>
    </div>
  );
}
