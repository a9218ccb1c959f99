import type { VNode } from 'preact';
import type { Action } from '../../sim/commands.ts';
import { MOON_PHASES, PHASES, SEASONS } from '../../sim/engine/world-state.ts';
import type { World } from '../../sim/engine/world.ts';
import { addCommand } from '../../store/scenario/edits.ts';
import { nameFor } from '../../view/words.ts';
import { Button } from '../parts/button.tsx';

const SNOW_LEVELS = [0, 0.05, 0.25, 0.5, 1];

function choices<T extends string | number>(
  label: string,
  values: readonly T[],
  present: T,
  action: (value: T) => Action,
): VNode {
  return (
    <div role="group" aria-label={label}>
      <span class="quiet">{label}</span>
      <div class="segmented">
        {values.map((value) => (
          <Button pressed={value === present} onClick={() => addCommand(action(value))}>
            {nameFor(String(value))}
          </Button>
        ))}
      </div>
    </div>
  );
}

export function CalendarOptions({ world: { state } }: { world: World }): VNode {
  return (
    <>
      {choices('Season', SEASONS, state.season, (season) => ({ type: 'setSeason', season }))}
      {choices('Time of day', PHASES, state.phase, (phase) => ({ type: 'setPhase', phase }))}
      {choices('Moon', MOON_PHASES, state.moonphase, (moon) => ({ type: 'setMoon', moon }))}
      {choices('Snow level', SNOW_LEVELS, state.snowlevel, (level) => ({ type: 'setSnow', level }))}
    </>
  );
}
