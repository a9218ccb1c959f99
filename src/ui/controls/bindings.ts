import { withTunables, type Scenario } from '../../scenario/scenario.ts';
import { startingTunables, withoutEdits } from '../../scenario/scenes.ts';
import type { Scale } from '../../sim/engine/tunables.ts';
import { figureWithId } from '../../sim/figures.ts';
import { checkGameLimits } from '../../sim/game-limits.ts';
import { factorOf, scaledTo } from '../../sim/scales.ts';
import { keepInOrder, tunableWithId, valueOf, type Tunable } from '../../sim/tuning.ts';
import { tuned } from '../../store/scenario/edits.ts';
import { scenarioStore } from '../../store/scenario/scenario-store.ts';
import { GUIDES } from '../../view/systems.ts';
import type { Binding } from './control.ts';

function present(): Scenario {
  const { draft, scenario } = scenarioStore.getState();
  return draft ?? scenario;
}

export function isEdited({ id }: Tunable): boolean {
  const scenario = present();
  return scenario.tunables[id] !== startingTunables(scenario)[id];
}

function settingOf(tunables: readonly Tunable[]): Binding['setting'] {
  return {
    isSet: () => tunables.some(isEdited),
    unset: (scenario) =>
      withoutEdits(
        scenario,
        tunables.map(({ id }) => id),
      ),
  };
}

function breachAmong(tunables: readonly Tunable[]): string | undefined {
  if (!tunables.some(({ inGame }) => inGame?.limits)) return undefined;
  const { broken } = checkGameLimits(present().tunables);
  return tunables.map(({ id }) => broken.get(id)).find(Boolean);
}

export function bindTunable(spec: Tunable): Binding {
  return {
    spec,
    read: () => valueOf(present().tunables, spec),
    change: (value) => tuned({ [spec.id]: value }),
    setting: settingOf([spec]),
    warning: () => breachAmong([spec]),
    restrain: (value) => keepInOrder(present().tunables, spec, value),
    guides: GUIDES.has(spec.id) ? [spec.id] : [],
  };
}

export function bindScale(scale: Scale): Binding {
  const tunables = scale.members.map(tunableWithId);
  return {
    spec: figureWithId(scale.id),
    read: () => Number(factorOf(scale, present().tunables).toPrecision(3)),
    change: (factor) => (scenario) => withTunables(scenario, scaledTo(scale, scenario.tunables, Number(factor))),
    setting: settingOf(tunables),
    warning: () => breachAmong(tunables),
    guides: scale.members.filter((id) => GUIDES.has(id)),
  };
}
