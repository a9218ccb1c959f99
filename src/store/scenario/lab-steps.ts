import { worldAt } from '../../replay/outcome.ts';
import { fixedMap, planFor } from '../../scenario/plan.ts';
import { withCommands, withTunables, type Scenario } from '../../scenario/scenario.ts';
import type { Command } from '../../sim/commands.ts';
import { clamp } from '../../sim/engine/maths.ts';
import { DT, TICKS_PER_SECOND } from '../../sim/engine/time.ts';
import { defaultsOf, type NumberSpec } from '../../sim/engine/tunables.ts';
import { Tuning, type Changes } from '../../sim/engine/tuning.ts';
import type { Effect } from '../../sim/systems/lab/effect.ts';
import { EFFECTS, type EffectId } from '../../sim/systems/lab/effects.ts';
import { Lab, labTunables } from '../../sim/systems/lab/lab.ts';
import { tunableWithId, valueOf } from '../../sim/tuning.ts';
import { edit, replacingCommand, tuned, type Edit } from './edits.ts';
import { playbackStore } from '../playback/playback-store.ts';
import { scenarioStore } from './scenario-store.ts';

export type Step = Extract<Command, { readonly type: 'effect' }>;

/** The argument, or else the tunable, that the end of a step's bar drags. */
const LENGTH_ARGS = ['time', 'duration', 'timeOut'];
const LENGTH_TUNABLES: Partial<Record<EffectId, string>> = {
  spawnFade: 'fades.spawnTime',
  despawnFade: 'fades.despawnTime',
};

export function effectOf(step: Step): Effect {
  return EFFECTS[step.effect];
}

export function argsOf(step: Step): Changes {
  return { ...defaultsOf(effectOf(step).args), ...step.args };
}

export function stepsOf({ commands }: Scenario): { step: Step; index: number }[] {
  return commands.flatMap((step, index) => (step.type === 'effect' ? { step, index } : []));
}

/** In seconds. Null for a step that happens at once. */
export function lengthOf(step: Step, tunables: Changes): number | null {
  const args = argsOf(step);
  const name = LENGTH_ARGS.find((each) => each in args);
  if (name) return Number(args[name]) + Number(args.timeIn ?? 0);
  const id = LENGTH_TUNABLES[step.effect];
  return id ? Number(valueOf(tunables, tunableWithId(id))) : null;
}

export function resizingStep(step: Step, index: number, seconds: number): Edit {
  const args = argsOf(step);
  const name = LENGTH_ARGS.find((each) => each in args);
  const spec = (name ? effectOf(step).args[name] : tunableWithId(LENGTH_TUNABLES[step.effect] ?? '')) as NumberSpec & {
    id: string;
  };
  const value = clamp(Number((seconds - Number(args.timeIn ?? 0)).toFixed(2)), spec.min, spec.max);
  return name
    ? replacingCommand(index, { ...step, args: { ...step.args, [name]: value } })
    : tuned({ [spec.id]: value });
}

/** The loop grows to hold a step that would start or end beyond it. */
function addSteps(...steps: Step[]): void {
  edit((scenario) => {
    const end = Math.max(...steps.map((step) => step.tick * DT + (lengthOf(step, scenario.tunables) ?? 0)));
    const { length } = new Tuning(scenario.tunables).read(labTunables);
    const longer = end > length ? { 'lab.length': Math.min(labTunables.specs.length.max, Math.ceil(end)) } : undefined;
    return withCommands(withTunables(scenario, { ...longer }), [...scenario.commands, ...steps]);
  });
}

/** At the playhead while paused. A tween takes as long as the last one, as those that go together mostly do. */
export function addEffect(effect: EffectId): void {
  const { playing, tick } = playbackStore.getState();
  const lastTween = stepsOf(scenarioStore.getState().scenario).findLast(({ step }) => effectOf(step).back)?.step;
  const args = lastTween && 'back' in EFFECTS[effect] ? { time: argsOf(lastTween).time } : undefined;
  addSteps({ tick: playing ? 0 : tick, type: 'effect', effect, args: { ...args } });
}

function endOf(step: Step): number {
  return step.tick + Math.ceil((lengthOf(step, scenarioStore.getState().scenario.tunables) ?? 0) * TICKS_PER_SECOND);
}

/** A step, and the later ones that use the same effect. Any of them would cancel another that it overlapped. */
function chainFrom(first: Step): Step[] {
  const all = stepsOf(scenarioStore.getState().scenario).map(({ step }) => step);
  return all.filter(({ effect, tick }) => effect === first.effect && tick >= first.tick);
}

function endOfAll(steps: readonly Step[]): number {
  return Math.max(...steps.map((step) => Math.max(endOf(step), step.tick + 1)));
}

export function duplicateStep(step: Step): void {
  addSteps({ ...step, tick: endOfAll(chainFrom(step)) });
}

/** A tween that follows another, and takes as long to return to where that began. */
function stepBack(step: Step, index: number): Step {
  const { scenario } = scenarioStore.getState();
  const before = planFor({ ...scenario, commands: scenario.commands.slice(0, index) }, fixedMap(scenario));
  const start = effectOf(step).back?.(worldAt(before, step.tick).manager(Lab).subject) ?? {};
  const rounded = Object.entries(start).map(([name, value]) => [name, Number(Number(value).toFixed(3))]);
  return { ...step, tick: endOf(step), args: { ...step.args, ...Object.fromEntries(rounded) } };
}

export function addStepBack(step: Step, index: number): void {
  addSteps(stepBack(step, index));
}

/** Plays a step and its chain once more. A lone tween first goes back, or its repeat would have nowhere to go. */
export function repeatStep(step: Step, index: number): void {
  const chain = chainFrom(step);
  const back = chain.length === 1 && effectOf(step).back ? [stepBack(step, index)] : [];
  const once = [...chain, ...back];
  const shift = endOfAll(once) - step.tick;
  addSteps(...back, ...once.map((each) => ({ ...each, tick: each.tick + shift })));
}
