import { CanvasSource } from 'pixi.js';
import { imageUrl } from '../../store/page/page-kind.ts';
import { ATLAS_SIZE, CELLS, FEET, SVG_NAMES, type Cell } from './catalogue.ts';
import { drawArt } from './drawn.ts';

const ART_SIDE = 128;

async function loadSvg(name: string): Promise<[string, HTMLImageElement]> {
  const image = new Image();
  // In a sandboxed frame the page's own files count as another site's, and would taint the canvas.
  image.crossOrigin = 'anonymous';
  image.src = imageUrl(`art/${name}.svg`);
  await image.decode();
  return [name, image];
}

function aimAt(pen: CanvasRenderingContext2D, { u, v, size }: Cell): void {
  const scale = (size * ATLAS_SIZE) / ART_SIDE;
  pen.setTransform(scale, 0, 0, scale, (u + size / 2) * ATLAS_SIZE, (v + size / 2) * ATLAS_SIZE);
}

const CAP_SIDE = 384;
/** As shares of a picture's side: the ink outline, which stays clear, and the snow under it. */
const OUTLINE = 0.03;
const SNOW_DEPTH = 0.19;

/** Whatever of a picture lies just under the open sky, in white. */
function snowCapOf(image: HTMLImageElement): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width: CAP_SIDE, height: CAP_SIDE });
  const pen = canvas.getContext('2d', { willReadFrequently: true });
  if (!pen) return canvas;
  pen.fillStyle = '#f4f8fc';
  pen.fillRect(0, 0, CAP_SIDE, CAP_SIDE);
  const cut = (operation: GlobalCompositeOperation, across: number, down: number): void => {
    pen.globalCompositeOperation = operation;
    pen.drawImage(image, across * CAP_SIDE, down * CAP_SIDE, CAP_SIDE, CAP_SIDE);
  };
  for (const [across, down] of [
    [0, OUTLINE],
    [0, -OUTLINE],
    [OUTLINE, 0],
    [-OUTLINE, 0],
  ])
    cut('destination-in', across, down);
  cut('destination-out', 0, SNOW_DEPTH);
  return canvas;
}

function drawImage(pen: CanvasRenderingContext2D, image: HTMLImageElement, isSnowy: boolean): void {
  for (const layer of isSnowy ? [image, snowCapOf(image)] : [image])
    pen.drawImage(layer, -ART_SIDE / 2, -ART_SIDE / 2, ART_SIDE, ART_SIDE);
}

/** Fits the designer's picture into its square, standing where a sprite's feet are. */
export function paintSubject(atlas: CanvasSource, picture: ImageBitmap): void {
  const pen = atlas.context2D as CanvasRenderingContext2D;
  const scale = (2 * FEET * ART_SIDE) / Math.max(picture.width, picture.height);
  const width = picture.width * scale;
  const height = picture.height * scale;
  aimAt(pen, CELLS.subject);
  pen.clearRect(-ART_SIDE / 2, -ART_SIDE / 2, ART_SIDE, ART_SIDE);
  pen.imageSmoothingQuality = 'high';
  pen.drawImage(picture, -width / 2, FEET * ART_SIDE - height, width, height);
  atlas.update();
}

/** All the art in one texture, so that a layer is one draw call. Its canvas is kept, so it survives a lost context. */
export async function loadAtlas(): Promise<CanvasSource> {
  const images = new Map(await Promise.all(SVG_NAMES.map(loadSvg)));
  const canvas = Object.assign(document.createElement('canvas'), { width: ATLAS_SIZE, height: ATLAS_SIZE });
  // Drawing on the processor gives the same pixels on every machine.
  const pen = canvas.getContext('2d', { willReadFrequently: true });
  if (!pen) throw new Error('This browser cannot draw on a canvas.');
  for (const [name, cell] of Object.entries(CELLS)) {
    aimAt(pen, cell);
    const image = images.get(name.replace(' in snow', ''));
    if (image) drawImage(pen, image, name.endsWith(' in snow'));
    else if (name !== 'subject') drawArt(pen, name);
  }
  return new CanvasSource({ resource: canvas, autoGenerateMipmaps: true, mipmapFilter: 'nearest' });
}
