import { Plus, X } from 'lucide';
import type { VNode } from 'preact';
import { useStore } from 'zustand';
import { Bloomer } from '../../sim/effects/bloomer.ts';
import { ColourAdder } from '../../sim/effects/colour-adder.ts';
import { nameOf, type Source } from '../../sim/effects/source-stack.ts';
import type { Rgba } from '../../sim/engine/look.ts';
import type { Changes } from '../../sim/engine/tuning.ts';
import type { EffectId } from '../../sim/systems/lab/effects.ts';
import { Lab } from '../../sim/systems/lab/lab.ts';
import { LAB_SOURCES } from '../../sim/systems/lab/stack-effects.ts';
import { addCommand } from '../../store/scenario/edits.ts';
import { stepsOf } from '../../store/scenario/lab-steps.ts';
import { playbackStore } from '../../store/playback/playback-store.ts';
import { numberText } from '../../view/words.ts';
import { useScenario } from '../hooks.ts';
import { Button } from '../parts/button.tsx';
import { Swatch } from '../parts/swatch.tsx';

/** What each source pushes at first. Its step can then be edited like any other. */
const FIRST_COLOURS = [
  [0.5, 0.1, 0],
  [0, 0.1, 0.6],
  [0, 0.4, 0.1],
  [0.3, 0.3, 0.3],
];
const FIRST_BLOOMS = ['soft', 'strong', 'ghost', 'soft'];

interface StackProps {
  readonly title: string;
  readonly entries: readonly (readonly [Source, VNode])[];
  readonly result: VNode;
  readonly push: (index: number) => [EffectId, Changes];
  readonly pop: EffectId;
}

function Stack({ title, entries, result, push, pop }: StackProps): VNode {
  const free = LAB_SOURCES.findIndex((source) => !entries.some(([taken]) => taken === source));
  const pushFree = (): void => {
    const [effect, args] = push(free);
    addCommand({ type: 'effect', effect, args: { source: LAB_SOURCES[free], ...args } });
  };
  return (
    <section class="stack" aria-label={title}>
      <div class="row spread">
        <h2>{title}</h2>
        <Button
          icon={Plus}
          label={`Push onto the ${title.toLowerCase()}`}
          tip="Push a source at the playhead"
          disabled={free < 0}
          onClick={pushFree}
        />
      </div>
      <ul>
        {entries.map(([source, shown]) => (
          <li key={nameOf(source)}>
            <b>
              {nameOf(source)
                .replace(/^electrocute_fx.*/, 'shock')
                .replace('lunarsupernovablocker', 'nova')}
            </b>
            {shown}
            {LAB_SOURCES.some((each) => each === source) && (
              <Button
                icon={X}
                label={`Pop ${source}`}
                tip="Pop it at the playhead"
                onClick={() => addCommand({ type: 'effect', effect: pop, args: { source: nameOf(source) } })}
              />
            )}
          </li>
        ))}
        {entries.length === 0 && <li class="quiet">Empty at this tick.</li>}
      </ul>
      <p class="result">{result}</p>
    </section>
  );
}

function ColourValue({ colour: [red, green, blue] }: { colour: Rgba }): VNode {
  return (
    <span>
      <Swatch colour={`color(srgb ${red} ${green} ${blue})`} />
      {[red, green, blue].map((part) => numberText(part)).join(' ')}
    </span>
  );
}

const COLOUR_EFFECTS: readonly EffectId[] = ['pushColour', 'popColour', 'attachChild', 'electrocute', 'supernova'];
const BLOOM_EFFECTS: readonly EffectId[] = ['pushBloom', 'popBloom', 'attachChild'];

/** The stacks that the steps use, as they stand at the playhead. Pushing or popping adds a step there. */
export function LabStacks(): VNode | null {
  const worlds = useStore(playbackStore, (state) => state.worlds);
  const lab = worlds.at(-1)?.root.get(Lab);
  const steps = stepsOf(useScenario());
  const [addsColour, blooms] = [COLOUR_EFFECTS, BLOOM_EFFECTS].map((effects) =>
    steps.some(({ step }) => effects.includes(step.effect)),
  );
  if (!addsColour && !blooms) return null;
  if (!lab) return <div class="lab-stacks" />;
  const { subject, child } = lab;
  return (
    <aside class="lab-stacks scroll padded" aria-label="Stacks">
      {addsColour && (
        <Stack
          title="Colour adder"
          entries={[...(subject.get(ColourAdder)?.stack ?? [])].map(([source, colour]) => [
            source,
            <ColourValue colour={colour} />,
          ])}
          result={
            <>
              Sum <ColourValue colour={subject.look.addColour} />
              Child <ColourValue colour={child.look.addColour} />
            </>
          }
          push={(index) => [
            'pushColour',
            Object.fromEntries(['red', 'green', 'blue'].map((part, i) => [part, FIRST_COLOURS[index][i]])),
          ]}
          pop="popColour"
        />
      )}
      {blooms && (
        <Stack
          title="Bloomer"
          entries={(subject.get(Bloomer)?.ranked() ?? []).map(([source, { fx, priority }]) => [
            source,
            <span>
              {fx}, priority {priority}
            </span>,
          ])}
          result={
            <>
              Shows <span>{subject.look.bloom ?? 'none'}</span>Child <span>{child.look.bloom ?? 'none'}</span>
            </>
          }
          push={(index) => ['pushBloom', { fx: FIRST_BLOOMS[index] }]}
          pop="popBloom"
        />
      )}
    </aside>
  );
}
