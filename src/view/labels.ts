import { Container, Rectangle, Text, type TextStyleOptions } from 'pixi.js';
import { clamp } from '../sim/engine/maths.ts';
import type { Viewport } from './camera.ts';
import { INK, PAPER } from './colour.ts';
import type { Label, Picture } from './picture.ts';

export const FONT = 'Inter Variable';

const HALO = { color: INK, width: 3, join: 'round' } as const;
const STYLES: Record<Label['style'], TextStyleOptions> = {
  name: { fontFamily: FONT, fontSize: 11.5, fontWeight: '600', letterSpacing: 0.3, fill: PAPER, stroke: HALO },
  guide: { fontFamily: FONT, fontSize: 12, fontWeight: '600', fill: 0xffd98f, stroke: { ...HALO, width: 4 } },
  count: { fontFamily: FONT, fontSize: 10.5, fontWeight: '700', fill: PAPER, stroke: HALO },
};

const MOST_KEPT = 300;

/** Shows as many of a picture's labels as fit without overlapping. Each text is rasterised once and kept. */
export class Labels {
  readonly container = new Container();
  private readonly texts = new Map<string, Text>();

  show({ labels, badges }: Picture, viewport: Viewport): void {
    if (this.texts.size > MOST_KEPT) this.forget();
    const shown = new Set<Text>();
    const bounds = new Rectangle(viewport.left, 0, viewport.width, viewport.height);
    const markers = badges.map(({ x, y, radius }) => new Rectangle(x - radius, y - radius, 2 * radius, 2 * radius));
    const taken: Rectangle[] = [];
    for (const label of labels) {
      if (!bounds.contains(label.x, label.y)) continue;
      const text = this.unusedText(label, shown);
      const obstacles = label.style === 'count' || label.style === 'guide' ? taken : [...taken, ...markers];
      const centred = label.x - text.width / 2;
      // A guide's label slides in from the edge, where another would be left out.
      const left = Math.round(
        label.style === 'guide' ? clamp(centred, bounds.left + 2, bounds.right - text.width - 2) : centred,
      );
      const boxAt = (nudge: number): Rectangle =>
        new Rectangle(left, Math.round(label.y + nudge - text.height / 2), text.width, text.height);
      const nudges = label.nudges ?? [0];
      const place = nudges
        .map(boxAt)
        .find((box) => bounds.containsRect(box) && !obstacles.some((other) => other.intersects(box)));
      if (!place) continue;
      taken.push(place);
      shown.add(text);
      text.position.set(place.x, place.y);
      text.alpha = label.alpha;
    }
    // Set once, as each change makes Pixi plan the whole frame again.
    for (const text of this.texts.values()) text.visible = shown.has(text);
  }

  private unusedText({ text, style }: Label, shown: ReadonlySet<Text>): Text {
    for (let copy = 0; ; copy++) {
      const key = `${copy} ${style} ${text}`;
      const known =
        this.texts.get(key) ?? this.container.addChild(new Text({ text, style: STYLES[style], visible: false }));
      this.texts.set(key, known);
      if (!shown.has(known)) return known;
    }
  }

  forget(): void {
    for (const text of this.texts.values()) text.destroy();
    this.texts.clear();
  }
}
