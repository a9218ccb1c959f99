import { Highlight } from '../../effects/highlight.ts';
import { amountArg, colourArgs, effect, luaCall, timeArg } from './effect.ts';

const group = 'Highlight';

export const HIGHLIGHT_EFFECTS = {
  flash: effect({
    label: 'Flash',
    group,
    local: true,
    args: {
      peak: amountArg('Peak', 0.7, 1, 'The most white that is added.'),
      timeIn: timeArg('Time in', 0.5, 'Up to the peak.'),
      timeOut: timeArg('Time out', 1, 'From the peak to the end.'),
    },
    play: (subject, { peak, timeIn, timeOut }) => subject.getOrAdd(Highlight).flash(peak, timeIn, timeOut),
    lua: ({ peak, timeIn, timeOut }) => luaCall('highlight', `Flash(${peak}, ${timeIn}, ${timeOut})`),
  }),
  highlight: effect({
    label: 'Highlight',
    group,
    local: true,
    args: colourArgs(0.2, 0.2, 0.2, 'Added until the highlight is taken away.'),
    play: (subject, { red, green, blue }) => subject.getOrAdd(Highlight).highlight(red, green, blue),
    lua: ({ red, green, blue }) => luaCall('highlight', `Highlight(${red}, ${green}, ${blue})`),
  }),
  baseHighlight: effect({
    label: 'Highlight’s base colour',
    group,
    local: true,
    args: colourArgs(0, 0.15, 0.35, 'Added under any highlight and flash.'),
    play: (subject, { red, green, blue }) => subject.getOrAdd(Highlight).setAddColour([red, green, blue]),
    lua: ({ red, green, blue }) => luaCall('highlight', `SetAddColour(Vector3(${red}, ${green}, ${blue}))`),
  }),
  unHighlight: effect({
    label: 'Take the highlight away',
    group,
    local: true,
    args: {},
    play: (subject) => subject.getOrAdd(Highlight).unHighlight(),
    lua: () => luaCall('highlight', 'UnHighlight()'),
  }),
};
