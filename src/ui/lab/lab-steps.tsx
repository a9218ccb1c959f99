import type GUI from 'lil-gui';
import { Code } from 'lucide';
import type { VNode } from 'preact';
import { labToLua } from '../../game-files/lab-lua.ts';
import type { Command } from '../../sim/commands.ts';
import { TICKS_PER_SECOND } from '../../sim/engine/time.ts';
import type { NumberSpec, Specs } from '../../sim/engine/tunables.ts';
import { Tuning } from '../../sim/engine/tuning.ts';
import { EFFECT_IDS, EFFECTS, type EffectId } from '../../sim/systems/lab/effects.ts';
import { labTunables } from '../../sim/systems/lab/lab.ts';
import type { GroupId } from '../../sim/tuning.ts';
import { addCommand, deleteCommands, replacingCommand, type Edit } from '../../store/edits.ts';
import { playbackStore } from '../../store/playback-store.ts';
import { scenarioStore } from '../../store/scenario-store.ts';
import { describeAction } from '../../view/systems.ts';
import { Control } from '../controls/control.ts';
import { TunableControls } from '../controls/tunable-controls.tsx';
import { useGui } from '../controls/use-gui.ts';
import { Button } from '../parts/button.tsx';
import { Select } from '../parts/fields.tsx';
import { copyText } from '../sharing.ts';
import { useStore } from '../use-store.ts';

const RULES: GroupId[] = ['lab', 'client', 'fades', 'highlight', 'cameraFade', 'shock', 'supernova', 'start'];
const EFFECT_CHOICES = [
  { value: null, label: 'Add an effect…' },
  ...EFFECT_IDS.map((value) => ({ value, label: EFFECTS[value].label, group: EFFECTS[value].group })),
];

/** A step's folder. While one of its controls is dragged, it shows the draft's version of the step. */
function addStep(gui: GUI, index: number, loopSeconds: number): Control[] {
  const saved = (): Command => scenarioStore.getState().scenario.commands[index];
  const command = saved();
  let dragged = command;
  const shown = (): Command => (scenarioStore.getState().draft ? dragged : (saved() ?? command));
  const changing = (fields: object): Edit => {
    dragged = { ...saved(), ...fields };
    return replacingCommand(index, dragged);
  };
  const folder = gui.addFolder(`${index + 1}. ${describeAction(command)}`);
  const start: NumberSpec = {
    label: 'Starts at',
    default: 0,
    min: 0,
    max: loopSeconds,
    unit: 's',
    help: 'It interrupts whatever is using the same component then.',
  };
  const specs: Specs = command.type === 'effect' ? EFFECTS[command.effect].args : {};
  const controls = [
    new Control(folder, {
      spec: start,
      read: () => Number((shown().tick / TICKS_PER_SECOND).toFixed(2)),
      change: (seconds) => changing({ tick: Math.round(Number(seconds) * TICKS_PER_SECOND) }),
    }),
    ...Object.entries(specs).map(([name, spec]) => {
      const argsOf = (step: Command) => (step.type === 'effect' ? step.args : {});
      return new Control(folder, {
        spec,
        read: () => argsOf(shown())[name] ?? spec.default,
        change: (value) => changing({ args: { ...argsOf(saved()), [name]: value } }),
      });
    }),
  ];
  folder.add({ remove: () => deleteCommands([saved()]) }, 'remove').name(`Remove step ${index + 1}`);
  return controls;
}

function addEffect(effect: EffectId | null): void {
  const { playing, tick } = playbackStore.getState();
  if (effect) addCommand({ type: 'effect', effect, args: {} }, playing ? 0 : tick);
}

export function LabSteps(): VNode {
  const { commands } = useStore(scenarioStore, ({ scenario }) => scenario);
  const holder = useGui(
    String([commands.map(describeAction), scenarioStore.getState().scenario.tunables['lab.length']]),
    (gui) => {
      const length = new Tuning(scenarioStore.getState().scenario.tunables).read(labTunables).length;
      const controls = commands.flatMap((_, index) => addStep(gui, index, length));
      return () => controls.forEach((control) => control.refresh());
    },
  );
  return (
    <div class="column">
      <div class="row padded">
        <Select label="Add an effect" bare value={null} choices={EFFECT_CHOICES} onChange={addEffect} />
        <Button
          icon={Code}
          tip="The game’s calls for these steps"
          onClick={() =>
            void copyText(
              labToLua(scenarioStore.getState().scenario),
              'The game’s calls',
              'The game’s calls are on the clipboard.',
            )
          }
        >
          Copy as Lua
        </Button>
      </div>
      <div class="scroll">
        <div ref={holder} />
        {commands.length === 0 && <p class="quiet padded">Nothing plays yet. Add an effect above.</p>}
        <h2 class="padded">Rules</h2>
        <TunableControls groups={RULES} />
      </div>
    </div>
  );
}
