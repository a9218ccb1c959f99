import { type Frame, Picture } from './picture.ts';

export type Layer = (picture: Picture, frame: Frame) => void;

/** Something that can be switched on over the map. It draws in any of four passes, which come in this order. */
export interface Overlay {
  readonly label: string;
  /** For the legend. */
  readonly colour: number;
  readonly help: string;
  readonly isOffAtFirst?: true;
  /** The colours within it, by their meaning. */
  readonly key?: Readonly<Record<string, number>>;
  /** Under the entities. */
  readonly ground?: Layer;
  readonly air?: Layer;
  readonly marks?: Layer;
  readonly names?: Layer;
}

export function isShown(id: string, { isOffAtFirst }: Overlay, flipped: readonly string[]): boolean {
  return flipped.includes(id) === Boolean(isOffAtFirst);
}
