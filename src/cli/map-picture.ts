import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { PNG } from 'pngjs';
import { cssOfStop, type Ramp, rampFor, RULING_RAMP, type Shading, shadingOf } from '../experiments/maps/colours.ts';
import { boxAround, fieldOverTiles } from '../experiments/maps/field.ts';
import { Heat } from '../experiments/maps/heat.ts';
import { LATER, Survey } from '../experiments/maps/survey.ts';
import { ORIGIN } from '../sim/engine/maths.ts';
import { isLandTile, landCentres } from '../sim/world/terrain.ts';
import type { FoundMap } from './where.ts';

/** In pixels. */
const SIDE = 1000;
const FOOT = 130;
const MARGIN = 24;
const LEGEND_WIDTH = 360;
/** In units, around what is drawn. */
const BORDER = 20;
const SEA = '#14232f';
const LAND = [74, 82, 90, 255];

function fileOf(name: string): Uint8Array {
  return readFileSync(createRequire(import.meta.url).resolve(name));
}

function imageOf({ x, z, cell, width, height, pixels }: Shading): string {
  const png = PNG.sync.write(Object.assign(new PNG({ width, height }), { data: Buffer.from(pixels.buffer) }));
  const place = `x="${x}" y="${z}" width="${width * cell}" height="${height * cell}"`;
  return `<image ${place} image-rendering="optimizeSpeed" href="data:image/png;base64,${png.toString('base64')}"/>`;
}

function textAt(x: number, y: number, words: string | number, style = ''): string {
  return `<text x="${x}" y="${y}" ${style}>${words}</text>`;
}

function heatLegend({ stops, to }: Ramp, unit: string): string[] {
  const gradient = stops.map((stop, i) => `<stop offset="${i / (stops.length - 1)}" stop-color="${cssOfStop(stop)}"/>`);
  return [
    `<linearGradient id="ramp">${gradient.join('')}</linearGradient>`,
    `<rect y="66" width="${LEGEND_WIDTH}" height="16" fill="url(#ramp)"/>`,
    textAt(0, 102, 0),
    textAt(LEGEND_WIDTH, 102, to, 'text-anchor="end"'),
    textAt(LEGEND_WIDTH + 14, 80, unit),
  ];
}

function surveyLegend({ field }: Survey): string[] {
  const entries = field.values.includes(LATER) ? ['Can be here', 'Can once a colony nearby has gone'] : ['Can be here'];
  return entries.flatMap((words, i) => [
    `<rect x="${150 * i}" y="66" width="24" height="16" fill="${cssOfStop(RULING_RAMP.stops[1 - i])}"/>`,
    textAt(150 * i + 32, 80, words),
  ]);
}

/** A PNG of a map over its coast. The words are Rookery's own, and never a user's. */
export async function drawMap({ map, source }: FoundMap, title: string, help: string): Promise<Uint8Array> {
  const { values, ...tiles } = fieldOverTiles(map.data);
  const coast = new Uint8ClampedArray(4 * values.length);
  for (const tile of values.keys()) if (isLandTile(map.data.tiles[tile])) coast.set(LAND, 4 * tile);

  const isHeat = source instanceof Heat;
  const field = isHeat ? source.shown() : source.field;
  const ramp = isHeat ? rampFor(field, false) : RULING_RAMP;
  const local = isHeat && source.runMap.isLocal ? source.bounds(BORDER) : null;
  const { west, east, north, south } = local ?? boxAround([ORIGIN, ...landCentres(map.data)], BORDER);
  const span = Math.max(east - west, south - north);

  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${SIDE}" height="${SIDE + FOOT}" font-size="15" fill="#f3ecdc">`,
    `<svg width="${SIDE}" height="${SIDE}" viewBox="${(west + east - span) / 2} ${(north + south - span) / 2} ${span} ${span}">`,
    imageOf({ ...tiles, pixels: coast }),
    imageOf(shadingOf(field, ramp)),
    `</svg><rect y="${SIDE}" width="${SIDE}" height="${FOOT}" fill="#1b2129"/><g transform="translate(${MARGIN} ${SIDE + 10})">`,
    textAt(0, 22, title, 'font-size="20"'),
    textAt(0, 47, help, 'font-size="13" fill="#aab4be"'),
    ...(isHeat ? heatLegend(ramp, source.shownUnit) : surveyLegend(source)),
    textAt(SIDE - 2 * MARGIN, 102, `${Math.round(span)} units across`, 'text-anchor="end" fill="#aab4be"'),
    '</g></svg>',
  ];
  await initWasm(fileOf('@resvg/resvg-wasm/index_bg.wasm'));
  const font = { fontBuffers: [fileOf('@fontsource-variable/inter/files/inter-latin-wght-normal.woff2')] };
  return new Resvg(svg.join(''), { font, background: SEA }).render().asPng();
}
