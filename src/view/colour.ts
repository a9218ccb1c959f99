import type { Rgb } from '../sim/engine/look.ts';
import { clamp, lerp } from '../sim/engine/maths.ts';

export const INK = 0x1d1a20;
export const PAPER = 0xf3ecdc;
export const WHITE = 0xffffff;
export const GOLD = 0xe8b25a;

export function rgbOf(hex: number): Rgb {
  return [(hex >> 16) / 255, ((hex >> 8) & 0xff) / 255, (hex & 0xff) / 255];
}

export function cssOf(hex: number): string {
  return `#${hex.toString(16).padStart(6, '0')}`;
}

export function hexOf(colour: readonly number[]): number {
  return colour.reduce((hex, part) => hex * 256 + Math.round(255 * part), 0);
}

export function mixRgb(from: Rgb, to: Rgb, share: number): Rgb {
  return [lerp(from[0], to[0], share), lerp(from[1], to[1], share), lerp(from[2], to[2], share)];
}

function byte(value: number): number {
  return (clamp(value, 0, 1) * 255 + 0.5) | 0;
}

/** Four channels from 0 to 1, as the bytes that a vertex holds. */
export function pack(red: number, green: number, blue: number, alpha: number): number {
  return byte(red) | (byte(green) << 8) | (byte(blue) << 16) | (byte(alpha) << 24);
}

/** A colour that covers what lies beneath. */
export function paint(hex: number, alpha = 1): number {
  const [red, green, blue] = rgbOf(hex);
  return pack(red * alpha, green * alpha, blue * alpha, alpha);
}

/** A colour that is added to what lies beneath: premultiplied, with no alpha. */
export function shine(hex: number, strength: number): number {
  return paint(hex, strength) & 0xffffff;
}
