import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { noFolderCircles } from './lint/no-folder-circles.js';
import { noKeptClosures } from './lint/no-kept-closures.js';
import { noOutsideState } from './lint/no-outside-state.js';

/** Each folder may import those before it. The command line stands apart from the three that make the page. */
const LAYERS = ['sim', 'scenario', 'game-files', 'components', 'replay', 'experiments', 'store', 'view', 'ui', 'cli'];
const PAGE_LAYERS = ['store', 'view', 'ui'];
const PAGE_LIBRARIES = ['pixi.js', 'preact', 'preact/*', 'zustand', 'zustand/*', 'lil-gui', 'uplot', 'comlink'];
const TESTS = ['src/**/*.test.ts', 'src/**/testing.ts'];

/** The same holds inside `sim`, whose own files come after all these. */
const SIM_LAYERS = ['engine', 'world', 'effects', 'actors', 'systems'];

function forbiddenImports(layer) {
  const later = [...LAYERS.slice(LAYERS.indexOf(layer) + 1), ...(layer === 'cli' ? PAGE_LAYERS : [])];
  const patterns = [
    {
      regex: `^(\\.\\./)+(${later.join('|')}|main|index)[/.]`,
      message: `Imports point up this list only: ${LAYERS.join(', ')}.`,
    },
  ];
  if (!PAGE_LAYERS.includes(layer))
    patterns.push({ group: PAGE_LIBRARIES, message: 'This code also runs without a page.' });
  if (layer !== 'cli') patterns.push({ group: ['node:*'], message: 'This code also runs in the browser.' });
  return patterns;
}

function restrictImports(folder, patterns) {
  return { files: [`src/${folder}/**`], ignores: TESTS, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

function restrictSimImports(layer) {
  const later = SIM_LAYERS.slice(SIM_LAYERS.indexOf(layer) + 1).map((folder) => `${folder}/`);
  const simFiles = readdirSync('src/sim').filter((name) => name.endsWith('.ts'));
  const regex = `^(\\.\\./)+(${[...later, ...simFiles].join('|')})`;
  const message = `In sim, imports point up this list only: ${SIM_LAYERS.join(', ')}, then its own files.`;
  return restrictImports(`sim/${layer}`, [...forbiddenImports('sim'), { regex, message }]);
}

/** A line does one thing. */
const CROWDED_LINES = [
  { selector: 'SequenceExpression', message: 'Write two statements.' },
  {
    selector: 'VariableDeclarator[id.type=ArrayPattern][init.type=ArrayExpression]',
    message: 'Declare each on its own.',
  },
  {
    selector: 'AssignmentExpression[left.type=ArrayPattern][right.type=ArrayExpression]',
    message: 'Assign each on its own.',
  },
  {
    selector:
      ':not(ExpressionStatement, ForStatement, ArrowFunctionExpression) > :matches(AssignmentExpression, UpdateExpression)',
    message: 'Change the value in a statement of its own.',
  },
];

const IMPURE_GLOBALS =
  'window document navigator location localStorage globalThis self process Date performance crypto Intl fetch setTimeout setInterval requestAnimationFrame';
const UNPORTABLE_MATHS =
  'random sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh pow exp expm1 log log2 log10 log1p cbrt hypot';

const purity = {
  files: ['src/sim/**'],
  ignores: TESTS,
  plugins: {
    rookery: {
      rules: {
        'no-kept-closures': noKeptClosures,
        'no-outside-state': noOutsideState,
        'no-folder-circles': noFolderCircles,
      },
    },
  },
  rules: {
    'rookery/no-kept-closures': 'error',
    'rookery/no-outside-state': 'error',
    'no-restricted-globals': ['error', ...IMPURE_GLOBALS.split(' ')],
    'no-restricted-properties': [
      'error',
      ...UNPORTABLE_MATHS.split(' ').map((property) => ({
        object: 'Math',
        property,
        message: 'Use engine/maths.ts or a random stream.',
      })),
      { property: 'localeCompare', message: 'It differs between machines.' },
    ],
    'no-restricted-syntax': [
      'error',
      {
        selector: ':matches(BinaryExpression, AssignmentExpression)[operator=/^\\*\\*/]',
        message: 'Engines differ on **.',
      },
      ...CROWDED_LINES,
    ],
  },
};

export default defineConfig(
  { ignores: ['dist', 'test-results'] },
  js.configs.recommended,
  ts.configs.strict,
  { rules: { eqeqeq: 'error', '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] } },
  {
    files: ['src/**'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // Generic callbacks whose argument may be absent are typed with void.
      '@typescript-eslint/no-invalid-void-type': 'off',
      'no-nested-ternary': 'error',
      'no-restricted-syntax': ['error', ...CROWDED_LINES],
      'max-lines': ['error', 300],
    },
  },
  { files: ['bench/**'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  LAYERS.map((layer) => restrictImports(layer, forbiddenImports(layer))),
  SIM_LAYERS.map(restrictSimImports),
  purity,
  // The generator gives plain data, before any world exists.
  { files: ['src/sim/world/generator/**'], rules: { 'rookery/no-kept-closures': 'off' } },
  { files: ['src/sim/systems/*/**'], ignores: TESTS, rules: { 'rookery/no-folder-circles': 'error' } },
);
