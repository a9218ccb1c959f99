import { CanvasSource } from 'pixi.js';
import { imageUrl } from '../../store/page-kind.ts';
import { ATLAS_SIZE, CELLS, SVG_NAMES } from './catalogue.ts';
import { drawArt } from './drawn.ts';

const ART_SIDE = 128;

async function loadSvg(name: string): Promise<[string, HTMLImageElement]> {
  const image = new Image();
  image.src = imageUrl(`art/${name}.svg`);
  await image.decode();
  return [name, image];
}

/** All the art in one texture, so that a layer is one draw call. Its canvas is kept, so it survives a lost context. */
export async function loadAtlas(): Promise<CanvasSource> {
  const images = new Map(await Promise.all(SVG_NAMES.map(loadSvg)));
  const canvas = Object.assign(document.createElement('canvas'), { width: ATLAS_SIZE, height: ATLAS_SIZE });
  // Drawing on the processor gives the same pixels on every machine.
  const pen = canvas.getContext('2d', { willReadFrequently: true });
  if (!pen) throw new Error('This browser cannot draw on a canvas.');
  for (const [name, { u, v, size }] of Object.entries(CELLS)) {
    const scale = (size * ATLAS_SIZE) / ART_SIDE;
    pen.setTransform(scale, 0, 0, scale, (u + size / 2) * ATLAS_SIZE, (v + size / 2) * ATLAS_SIZE);
    const image = images.get(name);
    if (image) pen.drawImage(image, -ART_SIDE / 2, -ART_SIDE / 2, ART_SIDE, ART_SIDE);
    else drawArt(pen, name);
  }
  return new CanvasSource({ resource: canvas, autoGenerateMipmaps: true, mipmapFilter: 'nearest' });
}
