import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// What each folder may import. docs/architecture.md shows the same table.
const LAYERS = {
  'src/diagnostics': [],
  'src/values': ['diagnostics'],
  'src/language': ['diagnostics'],
  'src/idl': ['diagnostics'],
  'src/spec': ['diagnostics', 'language', 'idl'],
  'src/corrections': ['diagnostics', 'language', 'spec', 'idl'],
  'src/interpreter': ['diagnostics', 'values', 'language'],
  'src/adapter': ['diagnostics', 'values', 'idl'],
  'src/adapter-protocol': ['diagnostics', 'values', 'idl', 'adapter'],
  adapters: ['diagnostics', 'values', 'idl', 'adapter', 'adapter-protocol'],
  mocks: ['idl'],
  'src/proxy': ['diagnostics', 'idl', 'mocks'],
  'src/sandbox': ['diagnostics', 'idl', 'mocks'],
  'src/library': ['diagnostics', 'values', 'idl', 'interpreter', 'adapter', 'proxy', 'mocks'],
  'src/results': ['diagnostics', 'spec', 'mocks'],
  'src/coverage': ['diagnostics', 'spec', 'results'],
  'src/sdk-coverage': ['diagnostics', 'adapter', 'results'],
  'src/reporters': ['diagnostics', 'spec', 'results', 'coverage'],
  'src/checker': [
    ...['diagnostics', 'language', 'idl', 'spec', 'corrections'],
    ...['values', 'interpreter', 'library', 'coverage'],
  ],
  'src/editor': [
    ...['diagnostics', 'values', 'language', 'idl', 'spec', 'corrections'],
    ...['interpreter', 'library', 'results', 'coverage', 'checker'],
  ],
  'src/runner': [
    ...['diagnostics', 'values', 'language', 'idl', 'spec', 'corrections', 'interpreter'],
    ...['adapter', 'adapter-protocol', 'adapters', 'proxy', 'sandbox', 'library', 'results'],
    ...['coverage', 'mocks'],
  ],
};
const FOLDERS = [...Object.keys(LAYERS), 'src/cli', 'src/api', 'src/init'].map((path) =>
  path.split('/').at(-1),
);

const layerRules = Object.entries(LAYERS).map(([path, allowed]) => {
  const banned = FOLDERS.filter(
    (name) => path.split('/').at(-1) !== name && !allowed.includes(name),
  );
  const regex = `^(\\.\\./)+(src/)?(${banned.join('|')})/`;
  const message = `${path} may import only: ${allowed.join(', ') || 'itself'}.`;
  return {
    files: [`${path}/**/*.ts`],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
});

// Operations, methods and built-ins work on values, and know nothing of the syntax tree's walk.
const belowEvaluator = {
  files: ['src/interpreter/{operations,methods,builtins}/*.ts'],
  rules: {
    '@typescript-eslint/no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: '^\\.\\./(expressions/|statements/|checks/|evaluator)',
            message: 'This folder stands below the evaluator.',
          },
        ],
      },
    ],
  },
};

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
    files: ['src/**/*.ts', 'mocks/**/*.ts', 'adapters/**/*.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  ...layerRules,
  belowEvaluator,
);
