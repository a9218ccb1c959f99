import { isSame } from '../scenario/scenario.ts';
import type { Point } from '../sim/engine/maths.ts';
import { edit, endPreview, preview, type Edit } from '../store/scenario/edits.ts';
import { mapStore } from '../store/page/map-store.ts';
import { IS_EMBEDDED } from '../store/page/page-kind.ts';
import { panelStore } from '../store/page/panel-store.ts';
import { scenarioStore } from '../store/scenario/scenario-store.ts';
import { extendSketch } from '../store/page/tool-store.ts';
import { watchHotSpot } from '../store/where/hot-spot.ts';
import { whereStore } from '../store/where/where-store.ts';
import { dragHandle } from './handles.ts';
import type { MapView } from './map-view.ts';
import type { Handle } from './picture.ts';
import { finishSketch, spacingInHand, toolInHand } from './tool-use.ts';
import { zoomOf } from './wheel.ts';

interface Pixel {
  readonly x: number;
  readonly y: number;
}

/** A press that moves further than this is a drag, not a click. */
const CLICK_SLOP = 5;
const DOUBLE_CLICK_ZOOM = 4;
const KEY_PAN = 60;
const SKETCH_SPACING = 24;
const ARROWS: Record<string, Pixel> = {
  ArrowLeft: { x: 1, y: 0 },
  ArrowRight: { x: -1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

/** Turns pointers, the wheel and keys on the canvas into panning, zooming, selecting and the use of tools. */
export class MapInput {
  private readonly pointers = new Map<number, Pixel>();
  private press: { readonly start: Pixel; mode: 'click' | 'pan' | 'draw' } | null = null;
  private handle: Handle | undefined;

  constructor(private readonly view: MapView) {
    const { canvas } = view;
    canvas.addEventListener('pointerdown', (event) => this.onDown(event));
    canvas.addEventListener('pointermove', (event) => this.onMove(event));
    canvas.addEventListener('pointerup', (event) => this.onUp(event));
    canvas.addEventListener('pointercancel', (event) => this.onUp(event));
    canvas.addEventListener('pointerleave', ({ pointerType }) => {
      mapStore.setState({ hover: null });
      // A finger leaves as it lifts, and what it pointed at should still be read.
      if (pointerType !== 'touch') whereStore.setState({ pointer: null });
    });
    canvas.addEventListener('dblclick', (event) => this.onDoubleClick(event));
    canvas.addEventListener('contextmenu', (event) => event.preventDefault());
    canvas.addEventListener('wheel', (event) => this.onWheel(event), { passive: false });
    canvas.addEventListener('keydown', (event) => this.onKey(event));
  }

  private onDown(event: PointerEvent): void {
    const start = pixelOf(event);
    this.view.canvas.setPointerCapture(event.pointerId);
    this.pointers.set(event.pointerId, start);
    if (event.button !== 0 || this.pointers.size > 1) this.press = { start, mode: 'pan' };
    else this.press = { start, mode: toolInHand()?.gesture ? 'draw' : 'click' };
    if (this.press.mode === 'draw') this.sketchAt(start);
    const mayGrab = this.press.mode === 'click' && !toolInHand();
    this.handle = mayGrab ? this.view.handleAt(start.x, start.y) : undefined;
  }

  private onMove(event: PointerEvent): void {
    const { press, pointers } = this;
    const now = pixelOf(event);
    const before = pointers.get(event.pointerId);
    if (!press || !before) return this.hoverAt(now);
    if (this.handle) return this.moveHandle(this.handle, now, preview);
    if (press.mode === 'click' && gap(now, press.start) <= CLICK_SLOP) return;
    pointers.set(event.pointerId, now);
    if (press.mode === 'draw') return this.sketchAt(now);
    press.mode = 'pan';
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) this.zoomAt(other, gap(now, other) / Math.max(1, gap(before, other)));
    else this.panBy(now.x - before.x, now.y - before.y);
  }

  private onUp(event: PointerEvent): void {
    const { press } = this;
    this.pointers.delete(event.pointerId);
    if (this.pointers.size > 0) return;
    this.press = null;
    const { handle } = this;
    this.handle = undefined;
    if (handle)
      return this.moveHandle(
        handle,
        pixelOf(event),
        event.type === 'pointerup' && scenarioStore.getState().draft ? edit : endPreview,
      );
    if (press?.mode === 'click' && event.type === 'pointerup') this.clickAt(press.start);
    else if (press?.mode === 'draw' && toolInHand()?.gesture === 'stroke') finishSketch();
  }

  private onDoubleClick(event: MouseEvent): void {
    if (!toolInHand()) this.zoomAt(pixelOf(event), DOUBLE_CLICK_ZOOM);
    else finishSketch();
  }

  private onWheel(event: WheelEvent): void {
    // In another page, the wheel is for scrolling that page.
    if (IS_EMBEDDED && !event.ctrlKey) return;
    event.preventDefault();
    this.zoomAt(pixelOf(event), zoomOf(event));
  }

  /** Arrows pan, and Enter clicks in the middle. */
  private onKey(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    const viewport = this.view.camera?.viewport;
    if (arrow) this.panBy(arrow.x * KEY_PAN, arrow.y * KEY_PAN);
    else if (event.key === 'Enter' && viewport)
      this.clickAt({ x: viewport.left + viewport.width / 2, y: viewport.height / 2 });
    else return;
    event.preventDefault();
  }

  private clickAt(pixel: Pixel): void {
    const tool = toolInHand();
    const ground = this.pointAt(pixel);
    if (tool?.act) {
      this.sketchAt(pixel);
      if (tool.gesture !== 'line') finishSketch();
    } else if (ground) {
      if (!IS_EMBEDDED) watchHotSpot(ground);
    } else if (!IS_EMBEDDED && scenarioStore.getState().scenario.world.kind !== 'lab') {
      const selection = this.view.selectionAt(pixel.x, pixel.y, true);
      mapStore.setState({ selection });
      if (selection) panelStore.setState({ sideTab: 'inspect' });
    }
  }

  private moveHandle(handle: Handle, { x, y }: Pixel, apply: (change: Edit) => void): void {
    const camera = this.view.frameAt(x)?.camera;
    if (camera) apply(dragHandle(handle, camera.groundAt(x, y)));
  }

  /** While a map lies over the ground, it is told what is pointed at. */
  private pointAt({ x, y }: Pixel): Point | undefined {
    const frame = mapStore.getState().shading ? this.view.frameAt(x) : undefined;
    const at = frame?.shading ? frame.camera.groundAt(x, y) : undefined;
    whereStore.setState({ pointer: at ? { at, x, y } : null });
    return at;
  }

  private hoverAt({ x, y }: Pixel): void {
    this.pointAt({ x, y });
    this.view.canvas.style.cursor = this.view.handleAt(x, y) ? 'move' : '';
    const hover = this.view.selectionAt(x, y, false);
    if (!isSame(hover, mapStore.getState().hover)) mapStore.setState({ hover });
  }

  private sketchAt({ x, y }: Pixel): void {
    const camera = this.view.frameAt(x)?.camera;
    if (camera) extendSketch(camera.groundAt(x, y), spacingInHand() ?? SKETCH_SPACING / camera.zoom);
  }

  private panBy(right: number, down: number): void {
    const { camera } = this.view;
    if (camera) mapStore.setState({ view: camera.panned(right, down) });
  }

  private zoomAt({ x, y }: Pixel, factor: number): void {
    const camera = this.view.frameAt(x)?.camera;
    if (camera) mapStore.setState({ view: camera.zoomed(factor, camera.groundAt(x, y)) });
  }
}

function pixelOf({ offsetX, offsetY }: MouseEvent): Pixel {
  return { x: offsetX, y: offsetY };
}

function gap(a: Pixel, b: Pixel): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
