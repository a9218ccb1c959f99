import { ChevronLeft, ChevronRight } from 'lucide';
import type { VNode } from 'preact';
import { useStore } from 'zustand';
import type { EventKind } from '../../sim/engine/event-kind.ts';
import { EVENT_KINDS } from '../../sim/event-kinds.ts';
import { migrationLog } from '../../sim/systems/migration/names.ts';
import { calendarLog } from '../../sim/world/calendar.ts';
import { panelStore } from '../../store/page/panel-store.ts';
import { goToEvent, goToNextEvent, goToPreviousEvent } from '../../store/playback/transport.ts';
import { elapsed, regionName } from '../../view/words.ts';
import { useRuns } from '../hooks.ts';
import { Button } from '../parts/button.tsx';
import { Select } from '../parts/fields.tsx';
import { CommandList } from './command-list.tsx';

const KIND_CHOICES = [
  { value: null, label: 'Every event' },
  ...EVENT_KINDS.map((value) => ({ value, label: value.label, group: value.topic })),
];
const MOST_SHOWN = 100;
/** A few that are still to come, so that a jump back does not hide where it came from. */
const UPCOMING = 3;

function EventList(): VNode | null {
  const run = useRuns().at(-1);
  const chosen = useStore(panelStore, ({ eventKind }) => eventKind);
  if (!run) return null;
  const { log, world } = run;
  const passes = (kind: EventKind): boolean => (chosen ? kind === chosen : kind !== calendarLog.phase);
  const events = [
    ...log.earliestAfter(world.tick, passes, UPCOMING).reverse(),
    ...log.latest(world.tick, passes, MOST_SHOWN),
  ];
  return (
    <div class="column">
      <div class="row padded">
        <Select<EventKind | null>
          label="Kind of event"
          bare
          value={chosen}
          choices={KIND_CHOICES}
          onChange={(eventKind) => panelStore.setState({ eventKind })}
        />
        {chosen && (
          <Button icon={ChevronLeft} label="Previous event of this kind" onClick={() => goToPreviousEvent(chosen)} />
        )}
        {chosen && (
          <Button icon={ChevronRight} label="Next event of this kind" onClick={() => void goToNextEvent(chosen)} />
        )}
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

/** What happened, beside what was staged. */
export function EventsPanel(): VNode {
  return (
    <div class="split">
      <EventList />
      <div class="column staged">
        <h3 class="padded">Commands</h3>
        <CommandList />
      </div>
    </div>
  );
}
