import { X } from 'lucide';
import type { VNode } from 'preact';
import { baselineOf } from '../../scenario/scenes.ts';
import { presentTuning } from '../../scenario/variants.ts';
import { changesBetween } from '../../sim/figures.ts';
import { groupOf } from '../../sim/tuning.ts';
import { panelStore } from '../../store/page/panel-store.ts';
import { useScenario } from '../hooks.ts';
import { Button } from '../parts/button.tsx';
import { FromTo } from '../parts/from-to.tsx';
import { figureText } from '../results/result-words.ts';

/** What a link or a file proposes, and why. The outcomes follow it. */
export function ProposalCard(): VNode {
  const scenario = useScenario();
  const present = presentTuning(scenario);
  const changes = changesBetween(baselineOf(scenario), scenario.tunables);
  return (
    <section class="proposal stack padded" aria-label="Proposal">
      <div class="row spread">
        <h2>{scenario.name}</h2>
        <Button icon={X} label="Close the proposal" onClick={() => panelStore.setState({ showsProposal: false })} />
      </div>
      {scenario.note && <p class="note">{scenario.note}</p>}
      {present.key !== 'unnamed' && <h3>{present.name}</h3>}
      {present.note && <p class="note">{present.note}</p>}
      {changes.length === 0 && <p class="quiet">No figure is changed here.</p>}
      <ul aria-label="Changes">
        {changes.map(({ figure, from, to }) => (
          <li class="row spread">
            <span>
              {figure.label} <small class="quiet">{groupOf(figure).title}</small>
            </span>
            <FromTo from={figureText(figure, from)} to={figureText(figure, to)} />
          </li>
        ))}
      </ul>
    </section>
  );
}
