import { Container, Mesh, Rectangle, Sprite, Texture } from 'pixi.js';
import { buildMap } from '../src/scenario/build-map.ts';
import { planFor } from '../src/scenario/plan.ts';
import { openPreset } from '../src/scenario/presets.ts';
import { ColourAdder } from '../src/sim/effects/colour-adder.ts';
import { ColourTweener } from '../src/sim/effects/colour-tweener.ts';
import { SizeTweener } from '../src/sim/effects/size-tweener.ts';
import { Random } from '../src/sim/engine/random.ts';
import { advance, startWorld } from '../src/sim/simulation.ts';
import { mapStore } from '../src/store/page/map-store.ts';
import { loadAtlas } from '../src/view/art/atlas.ts';
import { ATLAS_SIZE, CELLS } from '../src/view/art/catalogue.ts';
import { framesOf } from '../src/view/compose.ts';
import { Renderer } from '../src/view/renderer.ts';
import { PREFAB_VIEWS } from '../src/view/systems.ts';
import { ratio, sideBySide, time } from './measure.js';

const EFFECTS = 5000;
const SIZE = { width: 1280, height: 720 };
const SECONDS = 1000;

async function stageCrowd() {
  const renderer = await Renderer.create(document.querySelector('canvas'));
  renderer.resize(SIZE.width, SIZE.height);
  const { scenario, view } = openPreset('default');
  const world = startWorld(planFor(scenario, buildMap(scenario)));
  const frames = () =>
    framesOf({ ...mapStore.getState(), worlds: [world], fraction: 0, view: { ...view, span: 60 } }, SIZE);
  while (!renderer.draw(frames())) await new Promise((resolve) => setTimeout(resolve, 20));

  const [{ camera }, random, bare] = [frames()[0], new Random(1, 'crowd'), new Container()];
  const { u, v, size } = CELLS.penguin;
  const texture = new Texture({
    source: await loadAtlas(),
    frame: new Rectangle(...[u, v, size, size].map((share) => share * ATLAS_SIZE)),
  });
  const side = PREFAB_VIEWS.get('penguin').picture.size * camera.zoom;
  for (let i = 0; i < EFFECTS; i++) {
    const [x, y] = [random.between(side, SIZE.width - side), random.between(side, SIZE.height - side)];
    const entity = world.spawn('penguin', camera.groundAt(x, y));
    entity.getOrAdd(ColourTweener).startTween([random.next(), random.next(), random.next(), 0.5], SECONDS);
    entity.getOrAdd(SizeTweener).startTween(1.5, SECONDS);
    entity.getOrAdd(ColourAdder).pushColour('bench', 0.2 * random.next(), 0, 0.1, 0);
    bare.addChild(new Sprite({ texture, x, y, width: side, height: side, anchor: 0.5 }));
  }

  // Reading a pixel back waits for the frame to be finished.
  const { gl } = renderer.pixi;
  const finish = () => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  const ours = () => {
    advance(world, [], world.tick + 1);
    renderer.draw(frames());
  };
  const sprites = [...bare.children];
  // A mesh of its own. Moving ours across would make Pixi rebuild its batches for every frame.
  const { geometry, shader, state } = renderer.ground.mesh;
  bare.addChildAt(new Mesh({ geometry, shader, state }), 0);
  const theirs = () => renderer.pixi.render({ container: bare, clear: false });
  return { ours, theirs, finish, sprites };
}

globalThis.frameVsBare = async () => {
  const { ours, theirs, finish } = await stageCrowd();
  const finished = (draw) => () => time(() => (draw(), finish()));
  return ratio(await sideBySide(41, finished(ours), finished(theirs)), 'ms a frame');
};

/** The rasteriser works in another process, and is waited for outside the timing. */
globalThis.frameScriptVsBare = async () => {
  const { ours, theirs, finish, sprites } = await stageCrowd();
  let frame = 0;
  const moved = () => {
    frame++;
    for (let i = 0; i < sprites.length; i++) {
      sprites[i].x += frame % 2 ? 1 : -1;
      sprites[i].tint = 0xff0000 + ((i + frame) & 0xffff);
    }
    theirs();
  };
  const scriptOf = (draw) => () => {
    finish();
    return time(draw);
  };
  return ratio(await sideBySide(61, scriptOf(ours), scriptOf(moved)), 'ms a frame');
};
