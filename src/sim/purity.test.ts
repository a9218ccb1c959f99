import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

test.each([
  ['src/sim/honey/x.ts', 'Math.random();', 'no-restricted-properties'],
  ['src/sim/honey/x.ts', 'Math.sin(1);', 'no-restricted-properties'],
  ['src/sim/honey/x.ts', 'export const a = 2 ** 0.5;', 'no-restricted-syntax'],
  ['src/sim/honey/x.ts', 'Date.now();', 'no-restricted-globals'],
  ['src/sim/honey/x.ts', 'document.close();', 'no-restricted-globals'],
  ['src/sim/honey/x.ts', 'this.every(1, () => 0);', 'no-restricted-syntax'],
  ['src/sim/honey/x.ts', "import 'pixi.js';", 'no-restricted-imports'],
  ['src/sim/honey/x.ts', "import '../../store/store.ts';", 'no-restricted-imports'],
  ['src/view/x.ts', "import '../ui/words.ts';", 'no-restricted-imports'],
  ['src/cli/x.ts', "import '../store/store.ts';", 'no-restricted-imports'],
])('in %s, lint refuses %s', async (filePath, code, rule) => {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toContain(rule);
});
