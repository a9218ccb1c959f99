import type { Scenario } from '../scenario/scenario.ts';
import { TICKS_PER_SECOND } from '../sim/engine/time.ts';
import { defaultsOf } from '../sim/engine/tunables.ts';
import type { Effect } from '../sim/systems/lab/effect.ts';
import { EFFECTS } from '../sim/systems/lab/effects.ts';

/** The game's calls for a lab set-up, to be run with `inst` as the subject. */
export function labToLua({ commands }: Scenario): string {
  const steps = commands.flatMap((command) => {
    if (command.type !== 'effect') return [];
    const effect: Effect = EFFECTS[command.effect];
    const calls = effect.lua({ ...defaultsOf(effect.args), ...command.args });
    if (command.tick === 0) return calls;
    return [
      `inst:DoTaskInTime(${command.tick} / ${TICKS_PER_SECOND}, function(inst)`,
      ...calls.map((call) => `    ${call}`),
      'end)',
    ];
  });
  const usesFx = steps.some((line) => /\bfx[: ]/.test(line));
  return `${[...(usesFx ? ['local fx'] : []), ...steps].join('\n')}\n`;
}
