import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// What each folder may import. docs/architecture.md shows the same table.
const LAYERS = {
  'src/diagnostics': [],
  'src/values': ['diagnostics'],
  'src/language': ['diagnostics'],
  'src/spec': ['diagnostics', 'language'],
  'src/interpreter': ['diagnostics', 'values', 'language'],
  'src/adapters': ['diagnostics', 'values'],
  'src/proxy': ['diagnostics', 'mocks'],
  'src/library': ['diagnostics', 'values', 'interpreter', 'adapters', 'proxy', 'mocks'],
  'src/results': ['diagnostics', 'spec', 'mocks'],
  'src/coverage': ['diagnostics', 'spec', 'results'],
  'src/reporters': ['diagnostics', 'spec', 'results', 'coverage'],
  'src/checker': ['diagnostics', 'language', 'spec', 'interpreter', 'library', 'coverage'],
  'src/runner': [
    ...['diagnostics', 'values', 'language', 'spec', 'interpreter'],
    ...['adapters', 'proxy', 'library', 'results', 'mocks'],
  ],
  mocks: [],
};
const FOLDERS = [...Object.keys(LAYERS), 'src/cli', 'src/api'].map((path) =>
  path.split('/').at(-1),
);

const layerRules = Object.entries(LAYERS).map(([path, allowed]) => {
  const banned = FOLDERS.filter((name) => !path.endsWith(name) && !allowed.includes(name));
  const regex = `^(\\.\\./)+(src/)?(${banned.join('|')})/`;
  const message = `${path} may import only: ${allowed.join(', ') || 'itself'}.`;
  return {
    files: [`${path}/**/*.ts`],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
});

export default tseslint.config(
  { ignores: ['dist', 'reports', '.venv', '**/*.generated.*', 'test/**/fixtures'] },
  js.configs.recommended,
  ...tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      // Interpreter steps share one signature, whether or not a given one ever waits.
      'require-yield': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src/**/*.ts', 'mocks/**/*.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  ...layerRules,
);
