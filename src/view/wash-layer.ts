import { BufferImageSource, Container, Sprite, Texture } from 'pixi.js';
import type { Wash } from '../experiments/maps/colours.ts';
import type { Frame } from './picture.ts';

/** The ground is dimmed to about the same dark grey under snow and at night, so that the colours read on both. */
const DIMMING = { tint: 0x1a2028, alpha: 0.68 };

/** Lays a map of where things happen over the ground, as one smoothed picture. */
export class WashLayer {
  readonly container = new Container();
  private readonly dimmer = this.container.addChild(new Sprite({ texture: Texture.WHITE, ...DIMMING }));
  private readonly sprite = this.container.addChild(new Sprite());
  private uploaded: Wash | null = null;

  show({ wash, camera }: Frame): void {
    this.container.visible = wash !== null;
    if (wash !== this.uploaded) this.upload(wash);
    if (!wash) return;
    const { left, width, height } = camera.viewport;
    this.dimmer.position.set(left, 0);
    this.dimmer.setSize(width, height);
    this.sprite.position.set(camera.screenX(wash.x), camera.screenY(wash.z));
    this.sprite.scale.set(wash.cell * camera.zoom);
  }

  private upload(wash: Wash | null): void {
    const old = this.sprite.texture;
    const source =
      wash &&
      new BufferImageSource({
        resource: new Uint8Array(wash.pixels.buffer),
        width: wash.width,
        height: wash.height,
        format: 'rgba8unorm',
      });
    this.sprite.texture = source ? new Texture({ source }) : Texture.EMPTY;
    if (old !== Texture.EMPTY) old.destroy(true);
    this.uploaded = wash;
  }
}
