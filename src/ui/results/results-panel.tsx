import type { VNode } from 'preact';
import { panelStore, type ResultView } from '../../store/page/panel-store.ts';
import { Button } from '../parts/button.tsx';
import { useStore } from '../use-store.ts';
import { Charts } from './charts.tsx';
import { QuestionPanel } from './question-panel.tsx';

const VIEWS: Record<ResultView, string> = { charts: 'This run', ranking: 'What matters', goal: 'Goal', sweep: 'Sweep' };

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
      {view === 'charts' ? <Charts /> : <QuestionPanel kind={view} />}
    </div>
  );
}
