import { Bloomer } from '../../effects/bloomer.ts';
import { ColourAdder } from '../../effects/colour-adder.ts';
import { amountArg, colourArgs, effect, luaCall, luaIfGiven } from './effect.ts';

const group = 'Stacks';
export const LAB_SOURCES = ['a', 'b', 'c', 'd'] as const;
const source = {
  label: 'Source',
  default: 'a',
  options: LAB_SOURCES,
  help: 'Each source holds one place in the stack.',
} as const;

export const STACK_EFFECTS = {
  pushColour: effect({
    label: 'Push an add colour',
    group,
    args: { source, ...colourArgs(0.5, 0.1, 0, 'Summed with the other sources, up to 1.') },
    play: (subject, { source, red, green, blue }) =>
      subject.getOrAdd(ColourAdder).pushColour(source, red, green, blue, 0),
    lua: ({ source, red, green, blue }) =>
      luaCall('colouradder', `PushColour("${source}", ${red}, ${green}, ${blue}, 0)`),
  }),
  popColour: effect({
    label: 'Pop an add colour',
    group,
    args: { source },
    play: (subject, { source }) => subject.getOrAdd(ColourAdder).popColour(source),
    lua: ({ source }) => luaCall('colouradder', `PopColour("${source}")`),
  }),
  pushBloom: effect({
    label: 'Push a bloom',
    group,
    args: {
      source,
      fx: {
        label: 'Bloom',
        default: 'soft',
        options: ['soft', 'strong', 'ghost'],
        help: 'Stands in for the handle of a shader.',
      },
      priority: { ...amountArg('Priority', 0, 5, 'The highest shows; among equals, the latest.', -5), whole: true },
    },
    play: (subject, { source, fx, priority }) => subject.getOrAdd(Bloomer).pushBloom(source, fx, priority),
    lua: ({ source, fx, priority }) =>
      luaCall('bloomer', `PushBloom("${source}", "${fx}", ${priority}) -- use your shader's handle`),
  }),
  popBloom: effect({
    label: 'Pop a bloom',
    group,
    args: { source },
    play: (subject, { source }) => subject.getOrAdd(Bloomer).popBloom(source),
    lua: ({ source }) => luaCall('bloomer', `PopBloom("${source}")`),
  }),
  attachChild: effect({
    label: 'Attach or detach the child',
    group,
    args: { attached: { label: 'Attached', default: false, help: 'Whether the child inherits add colour and bloom.' } },
    play(subject, { attached }) {
      for (const stack of [subject.getOrAdd(ColourAdder), subject.getOrAdd(Bloomer)]) {
        stack[attached ? 'attachChild' : 'detachChild'](subject.highlightChildren[0]);
      }
    },
    lua: ({ attached }) =>
      luaIfGiven(
        'child',
        ['colouradder', 'bloomer'].flatMap((stack) => luaCall(stack, `${attached ? 'Attach' : 'Detach'}Child(child)`)),
      ),
  }),
};
