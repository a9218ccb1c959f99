import { choiceField, command, numberField } from '../engine/command.ts';
import { metric } from '../engine/metric.ts';
import { system } from '../engine/system.ts';
import { MOON_PHASES, PHASES, SEASONS } from '../engine/world-state.ts';
import { clockTunables, seasonTunables, startTunables } from './calendar-tunables.ts';
import { Calendar, calendarLog } from './calendar.ts';
import { islandTunables } from './generator/island-tunables.ts';
import { Sleep, sleepTunables } from './sleep.ts';
import { snowTunables } from './snow-tunables.ts';
import { Snow } from './snow.ts';
import { Weather } from './weather.ts';

export const calendarSystem = system({
  id: 'calendar',
  runsIn: 'both',
  tunables: [startTunables, seasonTunables, clockTunables, snowTunables],
  events: calendarLog,
  readings: [
    metric('snow', {
      label: 'Snow level',
      help: 'From bare ground at 0 to full cover at 1.',
      read: ({ state }) => state.snowlevel,
    }),
    metric('temperature', {
      label: 'Temperature',
      unit: '°',
      help: 'With the game’s weather, it decides between rain and snow, and melts the snow.',
      read: (world) => world.manager(Weather).temperature,
    }),
  ],
  updates: { ground: [Snow] },
  prepare(world) {
    world.root.add(Calendar);
    world.root.add(Snow);
    world.root.add(Weather);
  },
  commands: {
    setSeason: command({
      fields: { season: choiceField(SEASONS) },
      perform: (world, { season }) => world.manager(Calendar).setSeason(season),
    }),
    setPhase: command({
      fields: { phase: choiceField(PHASES) },
      perform: (world, { phase }) => world.manager(Calendar).setPhase(phase),
    }),
    setMoon: command({
      fields: { moon: choiceField(MOON_PHASES) },
      perform: (world, { moon }) => world.manager(Calendar).setMoon(moon),
    }),
    setSnow: command({
      fields: { level: numberField(0, 1) },
      perform: (world, { level }) => world.manager(Snow).setLevel(level),
    }),
  },
});

export const mapSystem = system({
  id: 'map',
  tunables: [islandTunables, sleepTunables],
  prepare(world) {
    if (world.read(sleepTunables).enabled) world.root.add(Sleep);
  },
});
