import type { Command } from '../sim/commands.ts';
import type { Changes } from '../sim/engine/tuning.ts';
import type { EffectId } from '../sim/systems/lab/effects.ts';
import { at, type PresetDefinition } from './map-presets.ts';
import type { View } from './scenario.ts';

export const LAB_VIEW: View = { x: 0, z: -1.1, span: 6.5 };

function play(seconds: number, effect: EffectId, args: Changes = {}): Command {
  return at(seconds, { type: 'effect', effect, args });
}

function setup(label: string, help: string, commands: Command[], tunables: Changes = {}): PresetDefinition {
  return { label, help, commands, tunables };
}

const UNTINTED = { red: 1, green: 1, blue: 1 };
const GHOST_LIGHT = { red: 0.4, green: 1, blue: 0.9 };

export const LAB_PRESETS: Record<string, PresetDefinition> = {
  lab: setup('Stacked', 'A spawn fade under a size tween, with a colour tween that another interrupts.', [
    play(0, 'spawnFade'),
    play(0.3, 'sizeTween', { size: 1.4, time: 1.2 }),
    play(0.8, 'colourTween'),
    play(1.8, 'colourTween', { red: 0.4, green: 0.8, blue: 1, time: 0.8 }),
  ]),
  'lab-blank': setup('Blank', 'For an effect of your own. Drop or paste a picture to play it on.', [], {
    'lab.length': 2,
  }),
  'lab-hit': setup(
    'Hit',
    'A red flash with a quick shrink.',
    [
      play(0.3, 'colourTween', { red: 1, green: 0.2, blue: 0.15, time: 0.07 }),
      play(0.3, 'sizeTween', { size: 0.82, time: 0.07 }),
      play(0.3, 'pushColour', { red: 0.45, green: 0, blue: 0 }),
      play(0.4, 'sizeTween', { size: 1, time: 0.2 }),
      play(0.43, 'colourTween', { ...UNTINTED, time: 0.3 }),
      play(0.5, 'popColour'),
    ],
    { 'lab.length': 1.5 },
  ),
  'lab-pickup': setup(
    'Pickup',
    'It swells and glints, then shrinks away.',
    [
      play(0.3, 'sizeTween', { size: 1.3, time: 0.15 }),
      play(0.3, 'flash', { peak: 0.6, timeIn: 0.1, timeOut: 0.3 }),
      play(0.5, 'sizeTween', { size: 0.1, time: 0.3 }),
      play(0.55, 'colourTween', { ...UNTINTED, alpha: 0, time: 0.25 }),
    ],
    { 'lab.length': 1.5 },
  ),
  'lab-freeze': setup(
    'Freezing',
    'It turns blue, locks with a glint, and thaws.',
    [
      play(0.2, 'colourTween', { red: 0.55, green: 0.75, blue: 1, time: 0.8 }),
      play(1, 'pushColour', { red: 0.15, green: 0.3, blue: 0.45 }),
      play(1, 'flash', { peak: 0.4, timeIn: 0.05, timeOut: 0.3 }),
      play(2.2, 'popColour'),
      play(2.2, 'colourTween', { ...UNTINTED, time: 0.6 }),
    ],
    { 'snow.pinned': true },
  ),
  'lab-ghost': setup(
    'Ghost',
    'A pale shape swells out of the night, and lights the ground.',
    [
      play(0, 'colourTween', { red: 0.7, green: 1, blue: 0.95, alpha: 0, time: 0 }),
      play(0, 'sizeTween', { size: 0.6, time: 0 }),
      play(0, 'lightTween', { ...GHOST_LIGHT, radius: 0, time: 0 }),
      play(0.2, 'pushBloom', { fx: 'ghost' }),
      play(0.2, 'colourTween', { red: 0.7, green: 1, blue: 0.95, alpha: 0.75, time: 1 }),
      play(0.2, 'sizeTween', { size: 1.1, time: 1.4 }),
      play(0.2, 'lightTween', { ...GHOST_LIGHT, radius: 4, time: 1.4 }),
    ],
    { 'start.phase': 'night' },
  ),
  'lab-spawn-fade': setup('Spawn fade', 'In, and then out.', [
    play(0.2, 'spawnFade'),
    play(1.7, 'spawnFade', { direction: 'out' }),
  ]),
  'lab-despawn-fade': setup('Despawn fade', 'The server removes the subject at the end.', [play(0.2, 'despawnFade')], {
    'lab.length': 2,
  }),
  'lab-network': setup(
    'Late joiner',
    'A client joins in the middle of a fade, and gets its value rounded to sevenths.',
    [play(0, 'spawnFade')],
    { 'fades.spawnTime': 2, 'client.latency': 0.2, 'client.joinTime': 0.37 },
  ),
  'lab-fader': setup('Fader', 'An even change of opacity or size.', [play(0.1, 'fader', { time: 1 })]),
  'lab-camera-fade': setup('Camera fade', 'Alpha closes 5% of its gap each tick.', [
    play(0.1, 'cameraFade'),
    play(2.5, 'disableCameraFade'),
  ]),
  'lab-colour-tween': setup('Colour tween', 'The multiply colour. The child does not inherit it.', [
    play(0.1, 'colourTween', { time: 1 }),
  ]),
  'lab-size-tween': setup('Size tween', 'The child grows with its parent.', [play(0.1, 'sizeTween', { time: 1 })]),
  'lab-light-tween': setup(
    'Light tween',
    'Radius, intensity, falloff and colour together.',
    [play(0.1, 'lightTween', { time: 1 })],
    { 'start.phase': 'night' },
  ),
  'lab-highlight': setup('Highlight', 'A flash over a highlight.', [
    play(0.1, 'highlight'),
    play(0.4, 'flash', { peak: 0.5 }),
    play(2.5, 'unHighlight'),
  ]),
  'lab-colour-adder': setup('Colour adder', 'Sources are summed, and the child inherits the sum.', [
    play(0.2, 'pushColour'),
    play(0.6, 'pushColour', { source: 'b', red: 0, green: 0.1, blue: 0.6 }),
    play(1.8, 'popColour'),
    play(2.5, 'popColour', { source: 'b' }),
  ]),
  'lab-bloomer': setup('Bloomer', 'The highest priority shows.', [
    play(0.2, 'pushBloom'),
    play(0.6, 'pushBloom', { source: 'b', fx: 'strong', priority: 2 }),
    play(1.2, 'pushBloom', { source: 'c', fx: 'ghost', priority: 1 }),
    play(1.8, 'popBloom', { source: 'b' }),
  ]),
  'lab-electrocute': setup('Electrocute', 'Sparks, and a flash that blinks as it dies.', [play(0.3, 'electrocute')], {
    'lab.length': 2,
  }),
  'lab-supernova': setup('Blocker', 'A flicker on every second tick.', [
    play(0.2, 'supernova'),
    play(2.2, 'endSupernova'),
  ]),
};
