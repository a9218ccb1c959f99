import { Pin } from 'lucide';
import type { VNode } from 'preact';
import { changesBetween } from '../../sim/figures.ts';
import { endComparison, pinAsA } from '../../store/scenario/edits.ts';
import { scenarioStore } from '../../store/scenario/scenario-store.ts';
import { valueText } from '../../view/words.ts';
import { Button } from '../parts/button.tsx';
import { useStore } from '../use-store.ts';
import { Charts, SIDE_COLOURS } from '../results/charts.tsx';

export function Compare(): VNode {
  const { pinned, tunables } = useStore(scenarioStore, ({ draft, scenario }) => draft ?? scenario);
  if (!pinned) {
    return (
      <div class="padded stack">
        <p>
          Pin the present tuning as A, then keep editing B. The two run side by side on the same seed, camera and
          playhead.
        </p>
        <Button icon={Pin} primary onClick={pinAsA}>
          Pin as A
        </Button>
      </div>
    );
  }
  const changes = changesBetween(pinned, tunables);
  return (
    <div class="split narrow-first">
      <div class="scroll padded stack">
        <div class="row">
          <Button tip="End the comparison, and go back to A" onClick={() => endComparison('A')}>
            Keep A
          </Button>
          <Button tip="End the comparison, and go on with B" onClick={() => endComparison('B')}>
            Keep B
          </Button>
          <Button icon={Pin} disabled={changes.length === 0} onClick={pinAsA}>
            Pin B as A
          </Button>
        </div>
        {changes.length === 0 ? (
          <p class="quiet">A and B are the same so far. Change a tunable on the right, and it applies to B.</p>
        ) : (
          <table aria-label="Differences">
            <thead>
              <tr>
                <th>Difference</th>
                {Object.entries(SIDE_COLOURS).map(([side, color]) => (
                  <th style={{ color }}>{side}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {changes.map(({ figure: tunable, from: a, to: b }) => (
                <tr data-tip={tunable.id}>
                  <td>{tunable.label}</td>
                  <td>{valueText(a)}</td>
                  <td>{valueText(b)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </div>
      <Charts />
    </div>
  );
}
