import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();
const HONEY = 'src/sim/systems/honey/x.ts';
const CLOSURE = 'rookery/no-kept-closures';
const OUTSIDE = 'rookery/no-outside-state';
const inClass = (member) => `export class A { ${member} }`;

test.each([
  [HONEY, 'Math.random();', 'no-restricted-properties'],
  [HONEY, 'Math.sin(1);', 'no-restricted-properties'],
  [HONEY, 'export const a = 2 ** 0.5;', 'no-restricted-syntax'],
  [HONEY, 'Date.now();', 'no-restricted-globals'],
  [HONEY, 'document.close();', 'no-restricted-globals'],
  [HONEY, inClass('a() { this.every(1, () => this.bump()); }'), CLOSURE],
  [HONEY, inClass('a() { this.after(1, this.bump.bind(this)); }'), CLOSURE],
  [HONEY, inClass('bump = () => 0;'), CLOSURE],
  [HONEY, inClass('a(bird) { const land = () => bird.land(); this.after(1, land); }'), CLOSURE],
  [HONEY, inClass('a(bird) { this.rules = { size: () => bird.size }; }'), CLOSURE],
  [HONEY, 'export function a(bird) { function land() { bird.land(); } return land; }', CLOSURE],
  [HONEY, 'export const seen = new Map();', OUTSIDE],
  [HONEY, 'export const seen: number[] = [];', OUTSIDE],
  [HONEY, 'export let count = 0;', OUTSIDE],
  [HONEY, 'const tally = { count: 0 }; export function a() { tally.count++; }', OUTSIDE],
  [HONEY, 'const seen = [1]; export function a() { seen.push(2); }', OUTSIDE],
  [HONEY, inClass('static count = 0;'), OUTSIDE],
  [HONEY, "import type { A } from '../../tuning.ts';", 'no-restricted-imports'],
  ['src/sim/engine/x.ts', "import type { A } from '../world/snow.ts';", 'no-restricted-imports'],
  ['src/sim/effects/x.ts', "import '../systems/honey/system.ts';", 'no-restricted-imports'],
  ['src/sim/systems/players/x.ts', "import type { A } from '../penguins/colony.ts';", 'rookery/no-folder-circles'],
  ['src/view/x.ts', 'export function a(b) { b.length = --b.rows * 2; }', 'no-restricted-syntax'],
  [HONEY, "import 'pixi.js';", 'no-restricted-imports'],
  [HONEY, "import '../../../store/store.ts';", 'no-restricted-imports'],
  ['src/view/x.ts', "import '../ui/words.ts';", 'no-restricted-imports'],
  ['src/cli/x.ts', "import '../store/store.ts';", 'no-restricted-imports'],
])('in %s, lint refuses %s', async (filePath, code, rule) => {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toContain(rule);
});
