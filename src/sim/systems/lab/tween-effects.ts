import { ColourTweener } from '../../effects/colour-tweener.ts';
import { LightTweener } from '../../effects/light-tweener.ts';
import { SizeTweener } from '../../effects/size-tweener.ts';
import type { ComponentKind } from '../../engine/component.ts';
import { whiteLight } from '../../engine/look.ts';
import { amountArg, colourArgs, effect, luaCall, timeArg } from './effect.ts';

const group = 'Tweens';
const time = timeArg('Time', 1.5, 'At 0 it jumps to the target.');

const TWEENERS: Record<string, ComponentKind<ColourTweener | SizeTweener | LightTweener>> = {
  colour: ColourTweener,
  size: SizeTweener,
  light: LightTweener,
};

export const TWEEN_EFFECTS = {
  colourTween: effect({
    label: 'Colour tween',
    group,
    args: {
      ...colourArgs(1, 0.3, 0.15, 'The multiply colour that it ends at.'),
      alpha: amountArg('Opacity', 1, 1, 'The opacity that it ends at.'),
      time,
    },
    back: ({
      look: {
        multColour: [red, green, blue, alpha],
      },
    }) => ({ red, green, blue, alpha }),
    play: (subject, { red, green, blue, alpha, time }) =>
      subject.getOrAdd(ColourTweener).startTween([red, green, blue, alpha], time),
    lua: ({ red, green, blue, alpha, time }) =>
      luaCall('colourtweener', `StartTween({ ${red}, ${green}, ${blue}, ${alpha} }, ${time})`),
  }),
  sizeTween: effect({
    label: 'Size tween',
    group,
    args: { size: amountArg('Size', 1.6, 4, 'The scale that it ends at.'), time },
    back: ({ look }) => ({ size: look.scale }),
    play: (subject, { size, time }) => subject.getOrAdd(SizeTweener).startTween(size, time),
    lua: ({ size, time }) => luaCall('sizetweener', `StartTween(${size}, ${time})`),
  }),
  lightTween: effect({
    label: 'Light tween',
    group,
    args: {
      radius: amountArg('Radius', 4, 12, 'How far it shines in the end.'),
      intensity: amountArg('Intensity', 0.9, 1, 'How bright its centre is in the end.'),
      falloff: amountArg('Falloff', 0.6, 3, 'More makes it die away sooner towards its edge.'),
      ...colourArgs(1, 0.75, 0.4, 'The colour of light that it ends at.'),
      time,
    },
    back({ light }) {
      const [radius, intensity, falloff, red, green, blue] = (light ?? whiteLight()).values;
      return { radius, intensity, falloff, red, green, blue };
    },
    play: (subject, { radius, intensity, falloff, red, green, blue, time }) =>
      subject.getOrAdd(LightTweener).startTween(subject.light, radius, intensity, falloff, [red, green, blue], time),
    lua: ({ radius, intensity, falloff, red, green, blue, time }) =>
      luaCall(
        'lighttweener',
        `StartTween(inst.Light, ${radius}, ${intensity}, ${falloff}, { ${red}, ${green}, ${blue} }, ${time})`,
      ),
  }),
  endTween: effect({
    label: 'End a tween',
    group,
    args: {
      tweener: {
        label: 'Tweener',
        default: 'colour',
        options: ['colour', 'size', 'light'],
        help: 'It jumps to its target.',
      },
    },
    play: (subject, { tweener }) => subject.getOrAdd(TWEENERS[tweener]).endTween(),
    lua: ({ tweener }) => luaCall(TWEENERS[tweener].id, 'EndTween()'),
  }),
};
