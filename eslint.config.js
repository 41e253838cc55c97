import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const linesOfWork = [
  'companies',
  'w2',
  'returns',
  'payroll',
  'quarterly',
  'worksheets',
  'deposits',
  'lockbox',
  'filings',
  'transmit',
  'fset',
  'states',
  'importing',
  'printing',
  'jobs',
  'operators',
  'safety',
  'formats',
  'demo',
];

/** Lowest first. A folder may import from its own layer and from those before it. */
const layers = [
  ['data'],
  ['src/values'],
  ['src/engine'],
  ['specs', 'src/store'],
  ['src/records', 'src/access'],
  [...linesOfWork.map((name) => `src/${name}`), 'src/tasks'],
  ['screens', 'src/cli'],
];

const folderName = (folder) => folder.replace('src/', '');

function importDirection(folder, depth) {
  const forbidden = layers
    .slice(depth + 1)
    .flat()
    .map(folderName);
  const patterns = [];
  if (folder === 'specs') forbidden.push('store');
  if (folder === 'src/store') forbidden.push('specs');
  if (folder === 'src/cli') forbidden.push('screens');
  if (folder === 'screens') forbidden.push('cli');
  // Some folders of specs/ are named as lines of work are.
  const under = folder === 'specs' ? '(src/|(?=screens))' : '(src/)?';
  patterns.push({
    regex: `^(\\.\\./)+${under}(${forbidden.join('|')})/`,
    message: 'Imports run one way: see docs/architecture.md.',
  });
  if (folder !== 'screens') {
    patterns.push({ regex: '^(react|ink)($|[/-])', message: 'Only screens/ knows React.' });
  }
  if (folder === 'specs' || folder === 'data') {
    patterns.push({ regex: '^node:', message: 'Declarations do no I/O.' });
  }
  if (linesOfWork.includes(folderName(folder))) {
    patterns.push({ regex: '/tasks/list', message: 'The task list imports the lines of work.' });
  }
  return { files: [`${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  { ignores: ['dist', 'coverage'] },
  js.configs.recommended,
  {
    files: ['{src,screens,specs,data}/**/*.{ts,tsx}'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  {
    files: ['bin/**'],
    languageOptions: {
      globals: Object.fromEntries(
        ['__dirname', 'Buffer', 'clearInterval', 'process', 'setInterval'].map((name) => [
          name,
          'readonly',
        ]),
      ),
    },
  },
  { files: ['bin/*.js'], languageOptions: { sourceType: 'commonjs' } },
  { files: ['test/**/*.{ts,tsx}', '*.ts'], extends: [tseslint.configs.recommended] },
  layers.flatMap((layer, depth) => layer.map((folder) => importDirection(folder, depth))),
);
