import { Container, Ticker, WebGLRenderer, type CanvasSource } from 'pixi.js';
// Despite its name, it is what lets Pixi do without `eval`, which strict hosts forbid.
import 'pixi.js/unsafe-eval';
import { isSame } from '../scenario/scenario.ts';
import { loadAtlas, paintSubject } from './art/atlas.ts';
import { rgbOf } from './colour.ts';
import { compose } from './compose.ts';
import { Ground } from './ground/ground.ts';
import { createNoise } from './ground/noise.ts';
import { FONT, Labels } from './labels.ts';
import { Picture, type Frame } from './picture.ts';
import { QuadMesh, type Textures } from './quad-mesh.ts';
import { ShadingLayer } from './shading-layer.ts';

const BACKDROP = 0x14181d;
const MOST_PANES = 2;
const MAX_PIXEL_RATIO = 2;

/** One pane's picture, and the Pixi objects that show it. */
class PaneStage {
  readonly picture = new Picture();
  readonly container = new Container();
  private readonly meshes: QuadMesh[];
  readonly labels = new Labels();
  private readonly shading = new ShadingLayer();

  constructor(textures: Textures) {
    const { floor, ice, decals, things, lights, marks } = this.picture;
    this.meshes = [
      new QuadMesh(floor, 'tinted', textures),
      new QuadMesh(ice, 'eroded', textures),
      new QuadMesh(decals, 'tinted', textures),
      new QuadMesh(things, 'tinted', textures),
      new QuadMesh(lights, 'light', textures),
      new QuadMesh(marks, 'tinted', textures),
    ];
    const [floorMesh, iceMesh, ...above] = this.meshes.map(({ mesh }) => mesh);
    this.container.addChild(floorMesh, iceMesh, this.shading.container, ...above, this.labels.container);
  }

  show(frame: Frame, canvas: { width: number; height: number }): void {
    compose(this.picture, frame);
    for (const mesh of this.meshes) mesh.upload(canvas);
    this.shading.show(frame);
    this.labels.show(this.picture, frame.camera.viewport);
  }
}

/** Draws frames with Pixi, and only when asked: there is no ticker. */
export class Renderer {
  readonly ground: Ground;
  private readonly stages: PaneStage[];
  private paintedSubject: ImageBitmap | null = null;
  private sizedFor: readonly number[] = [];

  private constructor(
    readonly pixi: WebGLRenderer,
    private readonly textures: Textures & { readonly uAtlas: CanvasSource },
  ) {
    this.ground = new Ground(textures.uNoise);
    this.stages = Array.from({ length: MOST_PANES }, () => new PaneStage(textures));
    // Pixi uploads our textures again by itself, but the canvases that it drew the labels on have been reused.
    pixi.canvas.addEventListener('webglcontextrestored', () => this.stages.forEach(({ labels }) => labels.forget()));
  }

  static async create(canvas: HTMLCanvasElement): Promise<Renderer> {
    const context = canvas.getContext('webgl2', { alpha: false, antialias: false, depth: false, stencil: true });
    if (!context)
      throw new Error(
        'This browser has WebGL 2 turned off, or lacks it. Turn on hardware acceleration, or try another browser.',
      );
    const pixi = new WebGLRenderer();
    const [uAtlas] = await Promise.all([
      loadAtlas(),
      document.fonts.load(`12px "${FONT}"`),
      pixi.init({ canvas, context, background: BACKDROP, skipExtensionImports: true, gcActive: false }),
    ]);
    // Its only job is to collect unused textures, and it would keep asking for frames.
    Ticker.system.stop();
    pixi.limits.maxBatchableTextures = 4;
    return new Renderer(pixi, { uAtlas, uNoise: createNoise() });
  }

  get size(): { width: number; height: number } {
    return this.pixi.screen;
  }

  resize(width: number, height: number): void {
    const wanted = [Math.max(1, width), Math.max(1, height), Math.min(MAX_PIXEL_RATIO, devicePixelRatio)] as const;
    if (isSame(wanted, this.sizedFor)) return;
    this.sizedFor = wanted;
    this.pixi.resize(...wanted);
    for (const { labels } of this.stages) labels.forget();
  }

  pictureOf(pane: number): Picture {
    return this.stages[pane].picture;
  }

  /** False if it could not draw yet, in which case the last frame stays. */
  draw(frames: readonly Frame[]): boolean {
    const { pixi, ground, size } = this;
    const { gl, resolution } = pixi;
    if (gl.isContextLost() || !ground.prepare(frames.map(({ world }) => world.map)) || frames.length === 0)
      return false;
    const { subject } = frames[0];
    if (subject && subject !== this.paintedSubject) paintSubject(this.textures.uAtlas, subject);
    this.paintedSubject = subject;
    if (frames.length > 1) {
      gl.clearColor(...rgbOf(BACKDROP), 1);
      gl.clear(gl.COLOR_BUFFER_BIT);
      gl.enable(gl.SCISSOR_TEST);
    }
    frames.forEach((frame, pane) => {
      const { container } = this.stages[pane];
      const { left, width, height } = frame.camera.viewport;
      ground.show(frame, size);
      container.addChildAt(ground.mesh, 0);
      this.stages[pane].show(frame, size);
      gl.scissor(Math.round(left * resolution), 0, Math.round(width * resolution), Math.ceil(height * resolution));
      pixi.render({ container, clear: false });
    });
    gl.disable(gl.SCISSOR_TEST);
    return true;
  }
}
