import { decimal, inSeconds, inUnits, multiplier, wholeNumber } from '../../engine/quantities.ts';
import { tunables } from '../../engine/tunables.ts';

export const shockTunables = tunables('shock', 'Electrocution', {
  duration: {
    label: 'Shock lasts',
    ...inSeconds(0.8, [0.1, 10]),
    gameKey: 'ELECTROCUTE_DEFAULT_DURATION',
    help: 'How long the sparks play and the victim is held.',
  },
  shortDuration: {
    label: 'Counts as short up to',
    ...inSeconds(0.4, [0, 10]),
    gameKey: 'ELECTROCUTE_SHORT_DURATION',
    help: 'A short shock has an animation and a sound of its own.',
  },
  endingJitter: {
    label: 'Ending starts within',
    ...decimal(0.1, [0, 1], '± s'),
    help: 'How far from the duration the sparks may begin to die.',
  },
  endingTime: {
    label: 'Ending lasts',
    ...inSeconds(0.3, [0.03, 3]),
    ours: true,
    help: 'How long the sparks take to die.',
  },
  flashExtra: {
    label: 'Flash outlasts by up to',
    ...inSeconds(0.4, [0, 3]),
    help: 'A random extra on the duration of the colour flash. It still ends with the sparks.',
  },
  blinkTicks: {
    label: 'A blink takes',
    ...wholeNumber(4, [2, 30], 'ticks'),
    help: 'The first half is bright, and the second dim.',
  },
  dimBlink: { label: 'Dim half of a blink', ...multiplier(0.2, [0, 1]), help: 'What is left of the flash then.' },
  blueShare: { label: 'Blue in the flash', ...multiplier(0.5, [0, 1]), help: 'Less blue makes the flash more yellow.' },
  smallRadius: {
    label: 'Small radius',
    ...inUnits(0.5, [0, 3]),
    help: 'The most for a tiny effect, and the least for a small one.',
  },
  mediumFrom: { label: 'Medium from radius', ...inUnits(0.9, [0, 5]), help: 'Bodies this wide get the medium effect.' },
  mediumRadius: {
    label: 'Medium radius',
    ...inUnits(1, [0, 5]),
    help: 'The least radius that a medium body forks with.',
  },
  largeFrom: { label: 'Large from radius', ...inUnits(1.5, [0, 5]), help: 'Bodies this wide get the large effect.' },
  forkDelay: {
    label: 'Forks after',
    ...inSeconds(11 / 30, [0, 5]),
    gameKey: 'ELECTROCUTE_FORK_DELAY',
    help: 'The wait before the shock jumps on.',
  },
  forkTargets: {
    label: 'Forks to',
    ...wholeNumber(2, [0, 10], 'targets'),
    gameKey: 'ELECTROCUTE_FORK_TARGETS',
    help: 'How many of the nearest it jumps to.',
  },
  forkRange: {
    label: 'Fork range',
    ...inUnits(3, [0, 20]),
    gameKey: 'ELECTROCUTE_FORK_RANGE',
    help: 'The gap it can jump, from body to body.',
  },
  forkGenerations: {
    label: 'Chain depth',
    ...wholeNumber(2, [0, 10], 'jumps'),
    help: 'How many times in a row it jumps.',
  },
  immunityMin: {
    label: 'Spared for at least',
    ...inSeconds(2, [0, 30]),
    help: 'Forks pass over a creature that was shocked this recently. Players get no respite.',
  },
  immunityMax: {
    label: 'Spared for at most',
    ...inSeconds(4, [0, 30]),
    help: 'Each victim draws a time between the two.',
  },
  pvp: {
    label: 'Players can hurt players',
    default: false,
    help: 'Off, a player’s attack never forks to another player.',
  },
  arcTime: {
    label: 'Arcs last',
    ...inSeconds(0.35, [0.03, 3]),
    ours: true,
    help: 'How long an attack or an arc stays visible.',
  },
  strikeRadius: {
    label: 'An attack finds a victim within',
    ...inUnits(10, [0, 40]),
    ours: true,
    help: 'An electric attack goes to the nearest creature this close.',
  },
});
