import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { EventKind } from '../../sim/engine/event-kind.ts';
import { EVENT_KINDS } from '../../sim/event-kinds.ts';
import { migrationLog } from '../../sim/systems/migration/names.ts';
import { calendarLog } from '../../sim/world/calendar.ts';
import { goToEvent } from '../../store/playback/transport.ts';
import { elapsed, regionName } from '../../view/words.ts';
import { Button } from '../parts/button.tsx';
import { useRuns } from '../use-store.ts';

const TOPICS = [...new Set(EVENT_KINDS.map(({ topic }) => topic))];
const MOST_SHOWN = 100;
/** A few that are still to come, so that a jump back does not hide where it came from. */
const UPCOMING = 3;

export function EventList(): VNode | null {
  const run = useRuns().at(-1);
  const [topic, setTopic] = useState<string | null>(null);
  if (!run) return null;
  const { log, world } = run;
  const passes = (kind: EventKind): boolean => (topic === null ? kind !== calendarLog.phase : kind.topic === topic);
  const events = [
    ...log.earliestAfter(world.tick, passes, UPCOMING).reverse(),
    ...log.latest(world.tick, passes, MOST_SHOWN),
  ];
  return (
    <div class="column">
      <div class="row padded chips" role="group" aria-label="Show the events of">
        {[null, ...TOPICS].map((each) => (
          <Button pressed={each === topic} onClick={() => setTopic(each)}>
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
              <strong>{event.kind.label}</strong>
              <span>{event.kind.id in migrationLog ? regionName(event.detail) : event.detail}</span>
              {event.tick > world.tick && <em>still to come</em>}
            </button>
          </li>
        ))}
        {events.length === 0 && <li class="quiet padded">Nothing of this kind has happened yet.</li>}
      </ul>
    </div>
  );
}
