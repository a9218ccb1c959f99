import type { Scenario } from '../scenario/scenario.ts';
import { TICKS_PER_SECOND } from '../sim/engine/time.ts';
import { defaultsOf } from '../sim/engine/tunables.ts';
import type { Effect } from '../sim/systems/lab/effect.ts';
import { EFFECTS } from '../sim/systems/lab/effects.ts';

const NETWORKED = ['spawnfader', 'despawnfader'];

/** The game's globals are strict, so whatever the steps name is declared first. */
const LOCALS = {
  fx: 'local fx',
  source: 'local source = nil -- Put the burning supernova here.',
  child: 'local child = nil -- Put the entity that inherits colour and bloom here.',
};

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
  const code = steps.join('\n');
  const advice = NETWORKED.filter((component) => code.includes(`"${component}"`)).map(
    (component) =>
      `-- ${component} has net variables: add it when the prefab is built, before SetPristine, on server and client alike.`,
  );
  const locals = Object.entries(LOCALS).flatMap(([name, line]) => (new RegExp(`\\b${name}\\b`).test(code) ? line : []));
  return `${[...advice, ...locals, ...steps].join('\n')}\n`;
}
