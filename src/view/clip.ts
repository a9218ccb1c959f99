import { BufferTarget, CanvasSource, getFirstEncodableVideoCodec, Output, Quality, WebMOutputFormat } from 'mediabunny';
import { copyWorld } from '../sim/engine/copy.ts';
import { TICKS_PER_SECOND } from '../sim/engine/time.ts';
import { advance } from '../sim/simulation.ts';
import { playbackStore } from '../store/playback/playback-store.ts';
import { statusStore } from '../store/page/status-store.ts';
import type { MapView } from './map-view.ts';

const FRAME_RATE = 30;

/** Records copies of the worlds on screen frame by frame, so the clip is smooth however slow the machine. Null if cancelled. */
export async function recordClip(view: MapView, seconds: number, speed: number): Promise<ArrayBuffer | null> {
  const [width, height] = [view.canvas.width, view.canvas.height].map((side) => side - (side % 2));
  const codec = await getFirstEncodableVideoCodec(['vp8', 'vp9', 'av1'], { width, height });
  const pen = new OffscreenCanvas(width, height).getContext('2d');
  if (!codec || !pen) throw new Error('This browser cannot encode video. Try a current Chrome, Edge or Firefox.');
  const output = new Output({ format: new WebMOutputFormat(), target: new BufferTarget() });
  const source = new CanvasSource(pen.canvas, { codec, quality: new Quality('high') });
  output.addVideoTrack(source, { frameRate: FRAME_RATE });

  const { runs, tick } = playbackStore.getState();
  const worlds = runs.map((run) => copyWorld(run.world).world);
  playbackStore.setState({ playing: false });
  const frames = seconds * FRAME_RATE;
  const stop = new AbortController();
  const cancel = (): void => stop.abort();
  try {
    await output.start();
    for (let frame = 0; frame < frames && !stop.signal.aborted; frame++) {
      const time = tick + (frame * speed * TICKS_PER_SECOND) / FRAME_RATE;
      statusStore.setState({ working: { label: 'Recording the clip', share: frame / frames, cancel } });
      worlds.forEach((world, side) => advance(world, runs[side].plan.commands, Math.floor(time)));
      view.drawClean(worlds, time % 1);
      pen.drawImage(view.canvas, 0, 0, width, height);
      await source.add(frame / FRAME_RATE, 1 / FRAME_RATE);
      await new Promise((resolve) => setTimeout(resolve));
    }
    await (stop.signal.aborted ? output.cancel() : output.finalize());
    return stop.signal.aborted ? null : output.target.buffer;
  } finally {
    statusStore.setState({ working: null });
    view.redraw();
  }
}
