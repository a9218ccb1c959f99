import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Each folder may import those before it. The command line stands apart from the three that make the page. */
const LAYERS = ['sim', 'scenario', 'game-files', 'experiments', 'store', 'view', 'ui', 'cli'];
const PAGE_LAYERS = ['store', 'view', 'ui'];
const PAGE_LIBRARIES = ['pixi.js', 'preact', 'preact/*', 'zustand', 'zustand/*', 'lil-gui', 'uplot', 'comlink'];
const TESTS = ['src/**/*.test.ts', 'src/**/testing.ts'];

function importsOf(layer) {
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
  return { files: [`src/${layer}/**`], ignores: TESTS, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const IMPURE_GLOBALS =
  'window document navigator location localStorage globalThis self process Date performance crypto Intl fetch setTimeout setInterval requestAnimationFrame';
const UNPORTABLE_MATHS =
  'random sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh pow exp expm1 log log2 log10 log1p cbrt hypot';
const TAKES_A_CALLBACK =
  /^(after|listenFor|watchWorldState|startTween|fade|goTo|setOn\w+Fn|setSlipperyRate|setIsSlipperyAtPoint)$/;

const purity = {
  files: ['src/sim/**'],
  ignores: TESTS,
  rules: {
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
      {
        selector: `CallExpression:matches([callee.object.type=ThisExpression][callee.property.name=every], [callee.property.name=${TAKES_A_CALLBACK}]) > :function`,
        message:
          'A closure would still point at the original after the world is copied. Pass a method or a top-level function.',
      },
      {
        selector: 'Program > VariableDeclaration[kind!="const"]',
        message: 'State outside the world is not copied with it.',
      },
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
      'max-lines': ['error', 300],
    },
  },
  { files: ['bench/**'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  LAYERS.map(importsOf),
  purity,
);
