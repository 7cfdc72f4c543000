import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const FOR_APPS = [
  'graph',
  'plan',
  'assets',
  'geometry',
  'definition',
  'compiler',
  'library',
  'runtime',
  'export',
  'record',
  'language',
  'import',
];

/** Data flows document → Plan → pixels or files. Each folder of src lists what it may import. */
const MAY_IMPORT = {
  plan: [],
  graph: [],
  assets: ['plan'],
  geometry: ['plan', 'assets'],
  language: ['plan'],
  import: ['graph', 'plan', 'assets', 'language', 'definition'],
  definition: ['graph', 'plan', 'assets'],
  shader: ['plan', 'language'],
  compiler: ['graph', 'plan', 'definition', 'language', 'shader'],
  library: ['graph', 'plan', 'definition'],
  runtime: ['plan', 'assets', 'geometry'],
  export: ['plan', 'language', 'shader', 'assets', 'geometry'],
  record: ['plan', 'runtime'],
  standalone: ['plan', 'geometry', 'runtime'],
  package: ['graph', 'plan', 'compiler', 'library', 'standalone'],
  editor: FOR_APPS,
  cli: FOR_APPS,
};
const LAYERS = Object.keys(MAY_IMPORT);
const PURE = [
  'language',
  'import',
  'plan',
  'assets',
  'graph',
  'geometry',
  'definition',
  'shader',
  'compiler',
  'library',
  'export',
];
const DRAWS = ['geometry', 'runtime', 'record', 'standalone', 'editor'];

function importRule(layer, allowed) {
  const forbidden = LAYERS.filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(src/)?(${forbidden.join('|')})/`,
      message: `${layer} may import only: ${allowed.join(', ') || 'itself'}.`,
    },
    layer !== 'cli' && { regex: '^node:', message: 'Only the command line runs on Node alone.' },
    layer !== 'editor' && { regex: '^(svelte|rete)', message: 'Only the editor has a UI.' },
    !DRAWS.includes(layer) && { regex: '^three', message: `${layer} does not draw.` },
  ];
  return { 'no-restricted-imports': ['error', { patterns: patterns.filter(Boolean) }] };
}

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  {
    files: ['src/**/*.ts', 'nodes/**/*.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  ...LAYERS.map((layer) => ({
    files: [`src/${layer}/**`],
    rules: importRule(layer, MAY_IMPORT[layer]),
  })),
  { files: ['nodes/**'], rules: importRule('nodes', ['definition', 'language']) },
  {
    files: ['nodes/**', ...PURE.map((layer) => `src/${layer}/**`)],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'process', 'fetch', 'Date'] },
  },
);
