import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { HAPPENINGS, type Happening } from '../../sim/happenings.ts';
import { goToEvent } from '../../store/transport.ts';
import { Button } from '../parts/button.tsx';
import { useRuns } from '../use-app.ts';
import { elapsed } from '../words.ts';

const SYSTEMS = [...new Set(Object.values(HAPPENINGS).map(({ system }) => system))];
const MOST_SHOWN = 100;
/** A few that are still to come, so that a jump back does not hide where it came from. */
const UPCOMING = 3;

export function EventList(): VNode | null {
  const run = useRuns().at(-1);
  const [system, setSystem] = useState<string | null>(null);
  if (!run) return null;
  const { log, world } = run;
  const passes = (kind: Happening): boolean =>
    system === null ? kind !== 'phase' : HAPPENINGS[kind].system === system;
  const events = [
    ...log.earliestAfter(world.tick, passes, UPCOMING).reverse(),
    ...log.latest(world.tick, passes, MOST_SHOWN),
  ];
  return (
    <div class="column">
      <div class="row padded chips" role="group" aria-label="Show the events of">
        {[null, ...SYSTEMS].map((each) => (
          <Button pressed={each === system} onClick={() => setSystem(each)}>
            {each ?? 'All'}
          </Button>
        ))}
      </div>
      <ul class="scroll list" aria-label="Events">
        {events.map((event) => (
          <li>
            <button
              type="button"
              class={event.tick > world.tick ? 'entry upcoming' : 'entry'}
              onClick={() => goToEvent(event)}
            >
              <time>{elapsed(event.tick, world.tuning)}</time>
              <strong>{HAPPENINGS[event.kind].label}</strong>
              <span>{event.detail}</span>
              {event.tick > world.tick && <em>still to come</em>}
            </button>
          </li>
        ))}
        {events.length === 0 && <li class="quiet padded">Nothing of this kind has happened yet.</li>}
      </ul>
    </div>
  );
}
