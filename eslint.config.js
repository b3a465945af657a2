import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import ts from 'typescript-eslint';

const ELECTRON = {
  regex: '^electron(-store)?($|/)|^\\.\\.?/(.*/)?electron/',
  message:
    'Only main/index.ts and main/electron/ may use Electron: under Node it starts a download.',
};
const NODE = {
  regex: `^node:|^(${builtinModules.join('|')})$`,
  message: 'Only src/main runs on Node.',
};
const VIEW_LIBRARIES = { regex: '^(svelte|konva)($|/)', message: 'Only the renderer draws.' };
const layer = (name) => ({
  regex: `^\\.\\.?/(.*/)?${name}/`,
  message: 'Imports run one way: renderer -> shared <- main.',
});

/** Forbids both `import ... from` and `import()`. */
const forbidImports = (...patterns) => ({
  'no-restricted-imports': ['error', { patterns }],
  'no-restricted-syntax': [
    'error',
    ...patterns.map(({ regex, message }) => ({
      selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002F')}/]`,
      message,
    })),
  ],
});

const IMPURE_GLOBALS = [
  ...['window', 'document', 'navigator', 'self', 'localStorage', 'fetch', 'globalThis'],
  ...['process', 'Buffer', 'require', 'Date', 'performance', 'crypto', 'setTimeout', 'setInterval'],
];

export default defineConfig(
  globalIgnores(['out', 'dist', 'test-results', 'playwright-report']),
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  svelte.configs.prettier,
  {
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  { ignores: ['src/renderer/**', 'src/shared/**'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    // The type check knows these better.
    rules: { 'no-undef': 'off' },
  },
  {
    files: ['src/shared/**'],
    rules: {
      ...forbidImports(ELECTRON, NODE, VIEW_LIBRARIES, layer('main'), layer('renderer')),
      'no-restricted-globals': [
        'error',
        ...IMPURE_GLOBALS.map((name) => ({ name, message: 'src/shared is pure: pass it in.' })),
      ],
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random', message: 'Use the seeded generator.' },
      ],
    },
  },
  {
    files: ['src/renderer/**'],
    languageOptions: { globals: globals.browser },
    rules: forbidImports(ELECTRON, NODE, layer('main')),
  },
  { files: ['src/main/**'], rules: forbidImports(ELECTRON, VIEW_LIBRARIES, layer('renderer')) },
  {
    files: ['src/main/index.ts', 'src/main/electron/**'],
    rules: forbidImports(VIEW_LIBRARIES, layer('renderer')),
  },
  {
    files: ['test/**', 'e2e/**'],
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
      // Playwright reads a fixture's needs from its destructuring pattern, even an empty one.
      'no-empty-pattern': 'off',
    },
  },
);
