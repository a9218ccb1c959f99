import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { COMMANDS } from '../sim/commands.ts';
import { SCALES } from '../sim/scales.ts';
import { TUNABLE_GROUPS, TUNABLES } from '../sim/tuning.ts';

const PAGES = ['README.md', ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []))];
const page = (name) => readFileSync(`docs/${name}.md`, 'utf8');

function row(tunable) {
  const { id, label, unit, inGame, help, options, min, max } = tunable;
  const usual = typeof tunable.default === 'number' ? Number(tunable.default.toPrecision(6)) : tunable.default;
  const range = options?.join(', ') ?? (min === undefined ? '' : `${min} to ${max}`);
  return `| ${[`\`${id}\``, label, [usual, unit].join(' ').trim(), range, tunable.export, inGame ? `\`${inGame.name}\`` : '', help].join(' | ')} |`;
}

test('the table of tunables is up to date; "npm run docs" rewrites it', async () => {
  const sections = TUNABLE_GROUPS.flatMap(({ id, title }) => [
    `\n## ${title}\n`,
    '| Id | Label | Default | Range | Export | In the game | Help |',
    '| --- | --- | --- | --- | --- | --- | --- |',
    ...[...TUNABLES.values()].filter(({ group }) => group === id).map(row),
  ]);
  const intro = [
    '# Tunables\n',
    'Generated from the declarations by `npm run docs`. Export is `mod` for a figure of the game that a mod carries, `sheet` for',
    'one that goes on the change sheet only, and `none` for the sandbox’s own.',
  ];
  const scales = [
    '\n## Scales\n',
    'Each multiplies several tunables. It can be set like one, and scenarios store its members.\n',
    '| Id | Label | Range | Members |',
    '| --- | --- | --- | --- |',
    ...[...SCALES.values()].map(
      ({ id, label, min, max, members }) => `| \`${id}\` | ${label} | ${min} to ${max} | \`${members.join('`, `')}\` |`,
    ),
  ];
  await expect(`${[...intro, ...scales, ...sections].join('\n')}\n`).toMatchFileSnapshot('../../docs/tunables.md');
});

test('the manual names every command', () => {
  for (const type of Object.keys(COMMANDS)) expect(page('formats')).toContain(`\`${type}\``);
});

test.each(PAGES)('every link in %s leads somewhere', (path) => {
  const targets = [...readFileSync(path, 'utf8').matchAll(/\]\(([^)#]+)/g)].map(([, target]) =>
    join(dirname(path), target),
  );
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});

test('the manual’s screenshot test is the one that runs', () => {
  expect(page('sharing')).toContain(readFileSync('e2e/page/embedding-example.spec.ts', 'utf8'));
});
