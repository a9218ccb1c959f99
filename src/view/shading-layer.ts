import { BufferImageSource, Container, Sprite, Texture } from 'pixi.js';
import type { Shading } from '../experiments/maps/colours.ts';
import type { Frame } from './picture.ts';

/** The ground is dimmed to about the same dark grey under snow and at night, so that the colours read on both. */
const DIMMING = { tint: 0x1a2028, alpha: 0.68 };

/** Lays a map of where things happen over the ground, as one smoothed picture. */
export class ShadingLayer {
  readonly container = new Container();
  private readonly dimmer = this.container.addChild(new Sprite({ texture: Texture.WHITE, ...DIMMING }));
  private readonly sprite = this.container.addChild(new Sprite());
  private uploaded: Shading | null = null;

  show({ shading, camera }: Frame): void {
    this.container.visible = shading !== null;
    if (shading !== this.uploaded) this.upload(shading);
    if (!shading) return;
    const { left, width, height } = camera.viewport;
    this.dimmer.position.set(left, 0);
    this.dimmer.setSize(width, height);
    this.sprite.position.set(camera.screenX(shading.x), camera.screenY(shading.z));
    this.sprite.scale.set(shading.cell * camera.zoom);
  }

  private upload(shading: Shading | null): void {
    const old = this.sprite.texture;
    const source =
      shading &&
      new BufferImageSource({
        resource: new Uint8Array(shading.pixels.buffer),
        width: shading.width,
        height: shading.height,
        format: 'rgba8unorm',
      });
    this.sprite.texture = source ? new Texture({ source }) : Texture.EMPTY;
    if (old !== Texture.EMPTY) old.destroy(true);
    this.uploaded = shading;
  }
}
