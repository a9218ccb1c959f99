import type { VNode } from 'preact';
import { useStore } from 'zustand';
import { panelStore, type ResultView } from '../../store/page/panel-store.ts';
import { Button } from '../parts/button.tsx';
import { Charts } from './charts.tsx';
import { QuestionPanel } from './question-panel.tsx';
import { VariantTable } from './variant-table.tsx';

const VIEWS: Record<ResultView, string> = {
  table: 'All variants',
  charts: 'This run',
  ranking: 'What matters',
  goal: 'Goal',
  sweep: 'Sweep',
};

export function ResultsPanel(): VNode {
  const view = useStore(panelStore, ({ resultView }) => resultView);
  return (
    <div class="split">
      <div class="result-views" role="group" aria-label="Kind of result">
        {Object.entries(VIEWS).map(([id, label]) => (
          <Button pressed={id === view} onClick={() => panelStore.setState({ resultView: id as ResultView })}>
            {label}
          </Button>
        ))}
      </div>
      {view === 'table' && <VariantTable />}
      {view === 'charts' && <Charts />}
      {view !== 'table' && view !== 'charts' && <QuestionPanel kind={view} />}
    </div>
  );
}
