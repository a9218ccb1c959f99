import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { useStore } from 'zustand';
import { traceLab, type Curve, type LabCurves } from '../../replay/lab-curves.ts';
import { DT, TICKS_PER_SECOND } from '../../sim/engine/time.ts';
import { effectOf, stepsOf } from '../../store/scenario/lab-steps.ts';
import { mainRun, playbackStore } from '../../store/playback/playback-store.ts';
import { scenarioStore } from '../../store/scenario/scenario-store.ts';
import { pauseAt } from '../../store/playback/transport.ts';
import { cssOf, GOLD } from '../../view/colour.ts';
import { Plot, type Line } from '../parts/plot.tsx';
import { Swatch } from '../parts/swatch.tsx';
import { StepBars } from './step-bars.tsx';

const COLOURS: Record<string, string> = {
  red: '#ff7d72',
  green: '#7fd67f',
  blue: '#79a8ff',
  intensity: '#7fd6c8',
  falloff: '#d9a7f5',
  opacity: '#dde3e8',
  'as sent to clients': '#7fd6c8',
};
const USUAL_COLOUR = cssOf(GOLD);
/** The plots and curves that jump from one value to the next. */
const STEPPED = ['Add colour', 'as sent to clients', 'bloom'];

function colourOf({ name }: Curve): string {
  return COLOURS[name] ?? USUAL_COLOUR;
}

function linesOf(curve: Curve, plot: string): Line[] {
  const line = { colour: colourOf(curve), stepped: STEPPED.includes(plot) || STEPPED.includes(curve.name) };
  return [
    { ...line, values: curve.server },
    { ...line, values: curve.client, style: 'dashed' },
  ];
}

/** A diamond for each tick on which the subject, or an effect on it, raises events. */
function EventMarks({ marks, ticks }: LabCurves): VNode {
  const moments = [...new Set(marks.map(({ tick }) => tick))].map((tick) => {
    const events = marks.filter((mark) => mark.tick === tick);
    const names = events.map(({ event, side }) => (side === 'client' ? `${event} (client)` : event)).join(', ');
    return { tick, label: `${(tick * DT).toFixed(2)} s: ${names}`, side: events[0].side };
  });
  return (
    <figure class="events">
      <figcaption>Events</figcaption>
      <div>
        {moments.map(({ tick, label, side }) => (
          <button
            type="button"
            class={side}
            style={{ left: `${(100 * tick) / ticks}%` }}
            aria-label={label}
            data-tip={label}
            onClick={() => pauseAt(tick)}
          />
        ))}
      </div>
    </figure>
  );
}

/** A plot for each channel that the set-up affects. Any change traces the whole loop again. */
export function LabPlots(): VNode {
  const plan = useStore(playbackStore, (state) => mainRun(state)?.plan);
  const curves = useMemo(() => (plan?.isLab ? traceLab(plan) : null), [plan]);
  const local = useStore(scenarioStore, ({ scenario }) =>
    stepsOf(scenario)
      .map(({ step }) => effectOf(step))
      .find((effect) => effect.local),
  );
  const xs = Array.from({ length: (curves?.ticks ?? 0) + 1 }, (_, tick) => tick * DT);
  return (
    <section class="lab-plots" aria-label="Curves">
      <p class="quiet">
        {curves?.plots.length === 0
          ? 'Each step shows here as a bar, above a plot of whatever it changes within the loop.'
          : 'Solid lines are the server’s, dashed ones the client’s. Click a plot to pause there.'}
        {local &&
          ` "${local.label}" is not sent over the network: each machine plays it for itself, so the client shows it ahead of whatever the server sends.`}
      </p>
      {curves && <StepBars loop={curves.ticks} />}
      <div class="scroll" tabIndex={0} role="group" aria-label="Plots">
        {curves?.plots.map(({ label, curves: parts }, index) => (
          <figure key={label}>
            <figcaption>
              <strong>{label}</strong>
              {(parts.length > 1 || !label.toLowerCase().startsWith(parts[0].name)) && (
                <span class="key">
                  {parts.map((part) => (
                    <span>
                      <Swatch colour={colourOf(part)} />
                      {part.name}
                    </span>
                  ))}
                </span>
              )}
            </figcaption>
            <Plot
              title={`${label} over time`}
              xs={xs}
              xUnit=" s"
              xLabels={index === 0 ? 'above' : 'none'}
              lines={parts.flatMap((part) => linesOf(part, label))}
              playhead={({ tick, fraction }) => (tick + fraction) * DT}
              onPick={(seconds) => pauseAt(seconds * TICKS_PER_SECOND)}
            />
          </figure>
        ))}
      </div>
      {curves && curves.marks.length > 0 && <EventMarks {...curves} />}
    </section>
  );
}
