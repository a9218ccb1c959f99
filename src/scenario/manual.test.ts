import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { COMMANDS } from '../sim/commands.ts';
import { TUNABLE_GROUPS, TUNABLES } from '../sim/tuning.ts';

const PAGES = ['README.md', ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []))];
const page = (name) => readFileSync(`docs/${name}.md`, 'utf8');

function row(tunable) {
  const { id, label, unit, gameKey, ours, help, options, min, max } = tunable;
  const usual = typeof tunable.default === 'number' ? Number(tunable.default.toPrecision(6)) : tunable.default;
  const range = options?.join(', ') ?? (min === undefined ? '' : `${min} to ${max}`);
  return `| ${[`\`${id}\``, label, [usual, unit].join(' ').trim(), range, ours ? '*ours*' : gameKey ? `\`${gameKey}\`` : '', help].join(' | ')} |`;
}

test('the table of tunables is up to date; "npm run docs" rewrites it', async () => {
  const sections = TUNABLE_GROUPS.flatMap(({ id, title }) => [
    `\n## ${title}\n`,
    '| Id | Label | Default | Range | In the game | Help |',
    '| --- | --- | --- | --- | --- | --- |',
    ...[...TUNABLES.values()].filter(({ group }) => group === id).map(row),
  ]);
  const intro = [
    '# Tunables\n',
    'Generated from the declarations by `npm run docs`. "In the game" gives the `TUNING` key, which a mod can set. *Ours* marks',
    'a choice of the sandbox. The rest are the game’s figures, which have no key that Rookery knows of.',
  ];
  await expect(`${[...intro, ...sections].join('\n')}\n`).toMatchFileSnapshot('../../docs/tunables.md');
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
