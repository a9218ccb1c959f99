import { Dices, Ellipsis, SkipBack, StepBack, StepForward } from 'lucide';
import type { VNode } from 'preact';
import { useStore } from 'zustand';
import { TICKS_PER_SECOND } from '../../sim/engine/time.ts';
import { panelStore } from '../../store/page/panel-store.ts';
import { mainRun } from '../../store/playback/playback-store.ts';
import { setTimelineLength } from '../../store/playback/time-window.ts';
import { seek, stepBy, ticksPerYear } from '../../store/playback/transport.ts';
import { edit } from '../../store/scenario/edits.ts';
import { useIsLab, useScenario } from '../hooks.ts';
import { Button } from '../parts/button.tsx';
import { NumberField, Select } from '../parts/fields.tsx';
import { Menu } from '../parts/menu.tsx';

const RANDOM_SEEDS = 100_000;

function SpanChoice({ perDay }: { perDay: number }): VNode {
  const { ticks } = useStore(panelStore, (state) => state.timeline);
  const plan = mainRun()?.plan;
  const spans = [
    { value: null, label: 'Scene' },
    { value: plan ? ticksPerYear(plan) : perDay, label: 'Year' },
    { value: 15 * perDay, label: '15 days' },
    { value: 3 * perDay, label: '3 days' },
    { value: perDay, label: 'Day' },
    { value: 60 * TICKS_PER_SECOND, label: 'Minute' },
  ];
  const choices = spans.some(({ value }) => value === ticks) ? spans : [...spans, { value: ticks, label: 'Zoomed' }];
  return <Select label="Timeline span" value={ticks} choices={choices} onChange={setTimelineLength} />;
}

export function TimeMenu({ perDay }: { perDay: number }): VNode {
  const { seed } = useScenario();
  const isLab = useIsLab();
  const setSeed = (next: number): void => edit((scenario) => ({ ...scenario, seed: next }));
  return (
    <Menu icon={Ellipsis} label="Seed and time" side="above-left">
      <div class="stack">
        <div class="row">
          <NumberField label="Seed" value={seed} onChange={setSeed} />
          <Button icon={Dices} onClick={() => setSeed(Math.ceil(Math.random() * RANDOM_SEEDS))}>
            Try another seed
          </Button>
        </div>
        {!isLab && <SpanChoice perDay={perDay} />}
        <div class="row">
          <Button icon={SkipBack} onClick={() => seek(0)}>
            Restart
          </Button>
          <Button icon={StepBack} onClick={() => stepBy(-1)}>
            One tick back
          </Button>
          <Button icon={StepForward} onClick={() => stepBy(1)}>
            One tick on
          </Button>
        </div>
      </div>
    </Menu>
  );
}
