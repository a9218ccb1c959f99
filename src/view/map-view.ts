import { shallow } from 'zustand/vanilla/shallow';
import type { Point } from '../sim/engine/maths.ts';
import type { World } from '../sim/engine/world.ts';
import { mapStore, type Selection } from '../store/page/map-store.ts';
import { playbackStore } from '../store/playback/playback-store.ts';
import { scenarioStore } from '../store/scenario/scenario-store.ts';
import { dismiss, offer, showLastingError } from '../store/page/status-store.ts';
import type { Camera } from './camera.ts';
import { framesOf, type FrameInputs } from './compose.ts';
import type { Handle, Frame } from './picture.ts';
import { watchPixelRatio } from './pixel-ratio.ts';
import { Renderer } from './renderer.ts';

function presentInputs(): FrameInputs {
  const { worlds, fraction, playing } = playbackStore.getState();
  const pinnedCommands = playing ? undefined : scenarioStore.getState().scenario.commands;
  return { ...mapStore.getState(), worlds, fraction, pinnedCommands };
}

/** The canvas: it draws the store's state when that changes, and says what lies under a point. */
export class MapView {
  readonly canvas = document.createElement('canvas');
  /** Whether the picture is of the present state. Without WebGL there is none to wait for. */
  isCurrent = false;
  private renderer: Renderer | null = null;
  private frames: Frame[] = [];
  private drawnFrom: FrameInputs | null = null;

  async start(): Promise<void> {
    try {
      this.renderer = await Renderer.create(this.canvas);
    } catch (error) {
      this.isCurrent = true;
      showLastingError(
        'The map cannot be drawn',
        error,
        'The simulation still runs: controls, outcomes, links and exports of data all work.',
      );
      return;
    }
    new ResizeObserver(() => this.redraw()).observe(this.canvas);
    watchPixelRatio(() => this.redraw());
    this.canvas.addEventListener('webglcontextlost', () => this.awaitGraphics());
  }

  private awaitGraphics(): void {
    const notice = offer('The browser took the graphics away. The map will return when it gives them back.');
    const onRestored = (): void => {
      this.isCurrent = false;
      dismiss(notice);
    };
    this.canvas.addEventListener('webglcontextrestored', onRestored, { once: true });
  }

  get canDraw(): boolean {
    return this.renderer !== null;
  }

  /** The camera of the last pane, for actions that come from no particular place. */
  get camera(): Camera | undefined {
    return this.frameAt(Infinity)?.camera;
  }

  drawIfChanged(): void {
    // A picture that could not be drawn is tried again, since what it lacked may have arrived.
    if (!this.renderer || (this.isCurrent && shallow(presentInputs(), this.drawnFrom))) return;

    this.redraw();
  }

  redraw(): void {
    const { renderer, canvas } = this;
    if (!renderer) return;
    const { clientWidth, clientHeight } = canvas;
    renderer.resize(clientWidth, clientHeight);
    this.drawnFrom = presentInputs();
    this.frames = framesOf(this.drawnFrom, renderer.size);
    this.isCurrent = renderer.draw(this.frames);
  }

  /** Draws other worlds through the present view, without the pointer's marks. The canvas can be read until the task ends. */
  drawClean(worlds: readonly World[], fraction: number): void {
    const inputs = { ...mapStore.getState(), worlds, fraction, selection: null, hover: null, sketch: [], guides: [] };
    const drew = this.renderer?.draw(framesOf(inputs, this.renderer.size));
    if (!drew) throw new Error('The map is not being drawn at the moment, so there is nothing to export.');
  }

  /** The pane at a distance from the canvas's left side, with the view as it is now and not as last drawn. */
  frameAt(x: number): Frame | undefined {
    const frames = this.renderer ? framesOf(presentInputs(), this.renderer.size) : [];
    return frames.findLast(({ camera }) => camera.viewport.left <= x) ?? frames.at(0);
  }

  /** Of two tunings side by side, only the last can be edited. */
  handleAt(x: number, y: number): Handle | undefined {
    const pane = playbackStore.getState().worlds.length > 1 ? 1 : 0;
    return this.renderer
      ?.pictureOf(pane)
      .handles.find((handle) => Math.hypot(handle.x - x, handle.y - y) <= handle.radius);
  }

  /** What is drawn at a point of the canvas. With `orGround`, failing that, the region from afar and the room close up. */
  selectionAt(x: number, y: number, orGround: boolean): Selection | null {
    const pane = Math.max(
      0,
      this.frames.findLastIndex(({ camera }) => camera.viewport.left <= x),
    );
    const frame = this.frames.at(pane);
    const item = this.renderer?.pictureOf(pane).selectableAt(x, y);
    if (item || !frame || !orGround) return item ? { ...item, pane } : null;
    const at: Point = frame.camera.groundAt(x, y);
    const region = frame.world.map.regionAt(at);
    if (region === undefined) return null;
    return frame.farness > 0.5
      ? { kind: 'region', id: region, pane }
      : { kind: 'room', id: frame.world.map.roomNumberAt(at), pane };
  }
}
