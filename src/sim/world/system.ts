import { choiceField, command, numberField } from '../engine/command.ts';
import { system } from '../engine/system.ts';
import { MOON_PHASES, PHASES, SEASONS } from '../engine/world-state.ts';
import { clockTunables, seasonTunables, startTunables } from './calendar-rules.ts';
import { Calendar, calendarLog } from './calendar.ts';
import { islandTunables } from './generator/island-tunables.ts';
import { Sleep, sleepTunables } from './sleep.ts';
import { Snow, snowTunables } from './snow.ts';

export const calendarSystem = system({
  id: 'calendar',
  runsIn: 'both',
  tunables: [startTunables, seasonTunables, clockTunables, snowTunables],
  happenings: calendarLog,
  updates: { ground: [Snow] },
  prepare(world) {
    world.root.add(Calendar);
    world.root.add(Snow);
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
