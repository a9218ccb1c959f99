import BakeWorker from './bake.worker.ts?worker';
import { BufferImageSource, Geometry, Mesh, Shader, Texture, type TextureSource } from 'pixi.js';
import { progress } from '../../sim/engine/maths.ts';
import { TILE_SIZE } from '../../sim/world/terrain.ts';
import type { WorldMap } from '../../sim/world/world-map.ts';
import { whileLoading } from '../../store/page/status-store.ts';
import { offThread } from '../../store/workers/worker-host.ts';
import { rgbOf } from '../colour.ts';
import type { Frame } from '../picture.ts';
import { bakeGround, INLAND, SEAWARD } from './bake.ts';
import type { BakeApi } from './bake.worker.ts';
import fragment from './ground.frag?raw';
import vertex from './ground.vert?raw';

const SURROUNDINGS = {
  forest: { uDeep: rgbOf(0x14232f), uShallow: rgbOf(0x33606e), uShore: rgbOf(0xcdbd94) },
  cave: { uDeep: rgbOf(0x0e0d12), uShallow: rgbOf(0x24212b), uShore: rgbOf(0x57505a) },
};

const UNIFORM_SIZES = {
  uGroundRect: 4,
  uMapSize: 2,
  uCoastRange: 2,
  uAmbient: 3,
  uDeep: 3,
  uShallow: 3,
  uShore: 3,
  uZoom: 1,
  uDetail: 1,
  uSnow: 1,
  uCold: 1,
  uRippleSpacing: 1,
};

/** Land, coast and sea as one quad, since filling pixels is what a frame costs. */
export class Ground {
  readonly mesh: Mesh<Geometry, Shader>;
  private readonly shader: Shader;
  /** Null while a worker is baking it. */
  private readonly textures = new Map<WorldMap, TextureSource | null>();

  constructor(noise: TextureSource) {
    const uniforms = Object.entries(UNIFORM_SIZES).map(([name, size]) => [
      name,
      size === 1 ? { type: 'f32', value: 0 } : { type: `vec${size}<f32>`, value: new Float32Array(size) },
    ]);
    this.shader = Shader.from({
      gl: { vertex, fragment },
      resources: { uTiles: Texture.WHITE.source, uNoise: noise, ground: Object.fromEntries(uniforms) },
    });
    const geometry = new Geometry({
      attributes: { aPosition: [0, 0, 1, 0, 1, 1, 0, 1] },
      indexBuffer: [0, 1, 2, 0, 2, 3],
    });
    this.mesh = new Mesh({ geometry, shader: this.shader });
    this.mesh.blendMode = 'none';
  }

  /** Starts baking what is missing, frees what is no longer shown, and says whether all are ready. */
  prepare(maps: readonly WorldMap[]): boolean {
    for (const [map, texture] of this.textures) {
      if (maps.includes(map) || maps.length === 0) continue;
      this.shader.resources.uTiles = Texture.WHITE.source;
      texture?.destroy();
      this.textures.delete(map);
    }
    for (const map of maps) if (!this.textures.has(map)) void whileLoading(this.bake(map));
    return maps.every((map) => this.textures.get(map));
  }

  show({ world, server, camera, ambient }: Frame, canvas: { width: number; height: number }): void {
    const { data } = world.map;
    const from = camera.groundAt(0, 0);
    const to = camera.groundAt(canvas.width, canvas.height);
    this.shader.resources.uTiles = this.textures.get(world.map);
    Object.assign(this.shader.resources.ground.uniforms, SURROUNDINGS[data.kind], {
      uGroundRect: [from.x, from.z, to.x, to.z],
      uMapSize: [data.width * TILE_SIZE, data.height * TILE_SIZE],
      uCoastRange: [-SEAWARD, INLAND],
      uAmbient: ambient,
      uZoom: camera.zoom,
      uDetail: progress(camera.zoom, 1.5, 7),
      uSnow: data.kind === 'cave' ? 0 : Math.sqrt(world.state.snowlevel),
      uCold:
        data.kind === 'cave' ? 0 : Math.max(Number(server.state.iswinter), progress(world.state.snowlevel, 0, 0.2)),
      uRippleSpacing: Math.min(11, Math.max(1.6, 7 / camera.zoom)),
    });
  }

  private async bake(map: WorldMap): Promise<void> {
    const { width, height, tiles } = map.data;
    this.textures.set(map, null);
    const resource = await offThread<BakeApi, Uint8Array>(
      () => new BakeWorker(),
      (remote) => remote.bakeGround({ width, height, tiles }),
      () => bakeGround(map.data),
    );
    if (this.textures.get(map) !== null) return;
    this.textures.set(
      map,
      new BufferImageSource({ resource, width, height, format: 'rgba8unorm', alphaMode: 'no-premultiply-alpha' }),
    );
  }
}
