import { CloudSnow } from 'lucide';
import type { Action } from '../../sim/commands.ts';
import { Random } from '../../sim/engine/random.ts';
import { DT } from '../../sim/engine/time.ts';
import { MOON_PHASES, PHASES, SEASONS } from '../../sim/engine/world-state.ts';
import type { World } from '../../sim/engine/world.ts';
import { Lab } from '../../sim/systems/lab/lab.ts';
import { Hail } from '../../sim/systems/rifts/hail.ts';
import { isCave } from '../../sim/world/caves.ts';
import { snowTunables } from '../../sim/world/snow-tunables.ts';
import { Weather } from '../../sim/world/weather.ts';
import type { SavedWeather } from '../../sim/world/world-data.ts';
import { CELLS } from '../art/catalogue.ts';
import { paint, WHITE } from '../colour.ts';
import type { Picture, Frame } from '../picture.ts';
import type { SystemView } from '../system-view.ts';
import type { Tool, ToolButton } from '../tool.ts';
import { numberText, nameFor } from '../words.ts';

const MOST_FLAKES = 420;
/** Flakes are spread over a screen of this many pixels, so a larger one gets more. */
const USUAL_SCREEN = 900 * 560;

function fallOf(server: World): { falling: SavedWeather['falling']; rate: number } {
  const { model, precipitation } = server.read(snowTunables);
  if (isCave(server) || server.root.get(Lab)) return { falling: 'none', rate: 0 };
  if (server.root.get(Hail)?.isFalling) return { falling: 'none', rate: 0 };
  if (model === 'weather') return server.manager(Weather);
  return { falling: server.state.iswinter ? 'snow' : 'none', rate: precipitation };
}

function wrapped(value: number, size: number): number {
  return value - size * Math.floor(value / size);
}

/** Falling snow or rain. Each flake's place follows from its number and the time, and it pans with the ground. */
function drawPrecipitation({ marks }: Picture, { server, camera, time, farness }: Frame): void {
  const { falling, rate } = fallOf(server);
  // Over the whole map, flakes would look like stars in the sea.
  if (falling === 'none' || farness === 1) return;
  const { left, width, height } = camera.viewport;
  const random = new Random(0, 'flakes');
  const seconds = time * DT;
  const speed = falling === 'snow' ? 45 : 520;
  for (let flake = 0; flake < (MOST_FLAKES * rate * width * height) / USUAL_SCREEN; flake++) {
    const nearness = random.between(0.35, 1);
    const sway = falling === 'snow' ? 9 * Math.sin(seconds * 1.3 + flake) : 0;
    const fallen = seconds * speed * nearness;
    const x = left + wrapped(random.next() * width + sway - 0.25 * fallen + camera.screenX(0) - left, width);
    const y = wrapped(random.next() * height + fallen + camera.screenY(0), height);
    const alpha = nearness * (1 - farness);
    if (falling === 'snow') marks.square(CELLS.disc, x, y, 1 + 3.2 * nearness, paint(WHITE, 0.9 * alpha));
    else marks.stamp(CELLS.glow, x, y, 1, 0, -2.5 * nearness, 10 * nearness, paint(0xd5e6f5, 0.7 * alpha));
  }
}

const SNOW_LEVELS = [0, 0.05, 0.25, 0.5, 1];

function buttonsFor<T>(group: string, values: readonly T[], present: T, action: (value: T) => Action): ToolButton[] {
  return values.map((value) => ({
    group,
    label: nameFor(String(value)),
    isOn: value === present,
    action: action(value),
  }));
}

const CALENDAR_TOOL: Tool = {
  label: 'Season, time, moon and snow',
  hint: 'Each change is a command at the playhead.',
  icon: CloudSnow,
  buttons: ({ state }) => [
    ...buttonsFor('Season', SEASONS, state.season, (season) => ({ type: 'setSeason', season })),
    ...buttonsFor('Time of day', PHASES, state.phase, (phase) => ({ type: 'setPhase', phase })),
    ...buttonsFor('Moon', MOON_PHASES, state.moonphase, (moon) => ({ type: 'setMoon', moon })),
    ...buttonsFor('Snow level', SNOW_LEVELS, state.snowlevel, (level) => ({ type: 'setSnow', level })),
  ],
};

export const calendarView: SystemView<'calendar'> = {
  tools: { calendar: CALENDAR_TOOL },
  overlays: {
    weather: { label: 'Snow and rain', colour: 0xe6eef5, help: 'As thick as it is falling.', air: drawPrecipitation },
  },
  prefabs: {},
  commands: {
    setSeason: ({ season }) => `Begin ${season}`,
    setPhase: ({ phase }) => `Begin ${phase}`,
    setMoon: ({ moon }) => `Set a ${nameFor(moon)} moon`,
    setSnow: ({ level }) => `Set the snow to ${numberText(level)}`,
  },
  overview(world) {
    const { falling, rate } = fallOf(world);
    const sky =
      falling === 'none' || rate === 0 ? 'dry' : `${falling} at ${numberText(100 * rate, 0)}% of the heaviest`;
    return [['Weather', `${numberText(world.manager(Weather).temperature, 0)}°, ${sky}`]];
  },
};
