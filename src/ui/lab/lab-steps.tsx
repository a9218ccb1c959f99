import { Code, Image, X } from 'lucide';
import type { VNode } from 'preact';
import { labToLua } from '../../game-files/lab-lua.ts';
import { withoutTunables, withTunables } from '../../scenario/scenario.ts';
import { Tuning, type Changes } from '../../sim/engine/tuning.ts';
import { EFFECT_IDS, EFFECTS } from '../../sim/systems/lab/effects.ts';
import { labTunables } from '../../sim/systems/lab/lab.ts';
import type { GroupId } from '../../sim/tuning.ts';
import { edit } from '../../store/scenario/edits.ts';
import { addEffect, stepsOf } from '../../store/scenario/lab-steps.ts';
import { scenarioStore } from '../../store/scenario/scenario-store.ts';
import { describeAction } from '../../view/systems.ts';
import { TunableControls } from '../controls/tunable-controls.tsx';
import { useGui } from '../controls/use-gui.ts';
import { pickFiles } from '../file-input.ts';
import { Button } from '../parts/button.tsx';
import { Select, type Choice } from '../parts/fields.tsx';
import { copyText } from '../sharing.ts';
import { addStepFolder } from './step-folder.ts';
import { useScenario } from '../hooks.ts';

const RULES: GroupId[] = ['lab', 'client', 'fades', 'highlight', 'cameraFade', 'shock', 'supernova', 'start'];
const EFFECT_CHOICES = [
  { value: null, label: 'Add an effect…' },
  ...EFFECT_IDS.map((value) => ({ value, label: EFFECTS[value].label, group: EFFECTS[value].group })),
];

const BACKDROPS: Choice<Changes>[] = [
  { value: {}, label: 'Day' },
  { value: { 'start.phase': 'dusk' }, label: 'Dusk' },
  { value: { 'start.phase': 'night' }, label: 'Night' },
  { value: { 'snow.pinned': true }, label: 'Snow' },
];

export function LabSteps(): VNode {
  const scenario = useScenario();
  const { commands, picture, tunables } = scenario;
  const { length } = new Tuning(tunables).read(labTunables);
  const holder = useGui(String([commands.map(describeAction), length]), (gui) => {
    const controls = stepsOf(scenario).flatMap(({ step, index }) => addStepFolder(gui, step, index, length));
    return () => controls.forEach((control) => control.refresh());
  });
  const backdrop = BACKDROPS.findLast(({ value }) =>
    Object.entries(value).every(([id, wanted]) => tunables[id] === wanted),
  );
  const setBackdrop = (values: Changes): void =>
    edit((before) => withTunables(withoutTunables(before, ['start.phase', 'snow.pinned']), values));
  return (
    <div class="column">
      <div class="row padded">
        <Select
          label="Add an effect"
          bare
          value={null}
          choices={EFFECT_CHOICES}
          onChange={(effect) => effect && addEffect(effect)}
        />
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
      <div class="row filters">
        <Select label="Backdrop" value={backdrop?.value ?? {}} choices={BACKDROPS} onChange={setBackdrop} />
        <Button
          icon={Image}
          tip="A PNG, JPEG or WebP as the subject. You can also drop one on the page."
          onClick={pickFiles}
        >
          Your picture
        </Button>
        {picture && (
          <Button
            icon={X}
            label="Back to the penguin"
            onClick={() => edit((before) => ({ ...before, picture: undefined }))}
          />
        )}
      </div>
      <div class="scroll">
        <div ref={holder} hidden={commands.length === 0} />
        {commands.length === 0 && <p class="quiet padded">Nothing plays yet. Add an effect above.</p>}
        <h2 class="padded">Rules</h2>
        <TunableControls groups={RULES} />
      </div>
    </div>
  );
}
