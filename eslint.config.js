import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

/** ECMAScript lets each engine approximate these in its own way. */
const ENGINE_DEPENDENT =
  'acos acosh asin asinh atan atan2 atanh cbrt cos cosh exp expm1 hypot log log10 log1p log2 pow sin sinh tan tanh';
const sameBits = 'Its result differs between engines. Use the kernels of @sf/core/internal.';
const portable = 'The maths packages also run in browsers.';

export default defineConfig(
  { ignores: ['**/dist/', '**/coverage/', 'docs/public/', 'docs/.vitepress/{cache,generated}/'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ['{packages,tools}/*/src/**/*.ts', 'examples/**/*.ts'],
    ignores: ['**/test/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    ignores: ['packages/testkit/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...ENGINE_DEPENDENT.split(' ').map((property) => ({ object: 'Math', property, message: sameBits })),
      ],
      'no-restricted-syntax': ['error', { selector: '[operator=/^\\*\\*=?$/]', message: `**: ${sameBits}` }],
      'no-restricted-imports': ['error', { patterns: [{ regex: '^(?!\\.|@sf/)', message: portable }] }],
      'no-restricted-globals': ['error', { name: 'Buffer', message: portable }, { name: 'require', message: portable }],
      'no-eval': 'error',
      'no-new-func': 'error',
    },
  },
  {
    // It takes the shortest decimal of a double for a loss whenever that decimal is not also the nearest.
    files: ['**/generated/*.ts'],
    rules: { 'no-loss-of-precision': 'off' },
  },
);
