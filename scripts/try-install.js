// Installs the package into an empty project outside the checkout, and uses it as a user would.
// node scripts/try-install.js [--git]: from `npm pack`'s tarball, or from this clone's git URL.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const root = process.cwd();
const project = mkdtempSync(join(tmpdir(), 'uts-install-'));
const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const SPECS = 'node_modules/uts-runner/specs/examples';

// Run as `npm run try-install`, so that npm is known without asking a shell.
const npm = (args, cwd = project) =>
  execFileSync(process.execPath, [process.env.npm_execpath, ...args], { cwd, encoding: 'utf8' });
const npx = (...args) => npm(['exec', '--no', '--', ...args]);
const write = (name, text) => writeFileSync(join(project, name), text);

function step(name, action) {
  action();
  console.log(`ok: ${name}`);
}

step('install', () => {
  const source = process.argv.includes('--git')
    ? `git+${pathToFileURL(root)}`
    : `./${npm(['pack', '--silent', '--pack-destination', project], root).trim().split('\n').at(-1)}`;
  write('package.json', '{ "private": true, "type": "module" }');
  npm([
    'install',
    source,
    ...['vitest', 'typescript', '@types/node'].map((name) => `${name}@${devDependencies[name]}`),
  ]);
});

step('the bundled specs', () => assert.match(npx('uts-runner', 'run', SPECS), /ably-js 2\.26\.0/));

if (process.env.UTS_SPEC_REPO) {
  step("init and run, on the real specs and the package's own", () => {
    npx('uts-runner', 'init', resolve(process.env.UTS_SPEC_REPO));
    assert.match(npx('uts-runner', 'run', '--spec', 'RSC15,RTN15'), /nothing unexpected/);
    rmSync(join(project, 'uts-runner.config.yaml'));
  });
} else console.log('skipped: the real specs, as UTS_SPEC_REPO is not set');

step('the API and its types', () => {
  write(
    'use.ts',
    `import { load, run, type Results } from 'uts-runner';
    import type { defineUtsTests } from 'uts-runner/vitest';
    const options: Parameters<typeof defineUtsTests>[0] = { paths: ['${SPECS}'], spec: ['RSC16'] };
    const results: Results = await run(options);
    // @ts-expect-error A tier is one of three names.
    const wrong: Parameters<typeof load>[0]['tier'] = ['smoke'];
    console.log((await load(options)).tests.length, results.tests[0]?.status);`,
  );
  npx('tsc', '--strict', '--module', 'nodenext', '--target', 'es2023', 'use.ts');
  const output = execFileSync(process.execPath, ['use.js'], { cwd: project, encoding: 'utf8' });
  assert.match(output, /1.* passed/);
});

step('the vitest entry', () => {
  write(
    'uts.test.js',
    `import { defineUtsTests } from 'uts-runner/vitest';
    await defineUtsTests({ paths: ['${SPECS}'], spec: ['RSC15'] });`,
  );
  assert.equal(JSON.parse(npx('vitest', 'run', '--reporter=json')).numPassedTests, 4);
});

step('the Python adapter', () => {
  const output = npx('uts-runner', 'run', SPECS, '--adapter', 'ably-python', '--spec', 'RSC16');
  assert.match(output, /ably-python 3\.1[^]*1 passed/);
});

step('the Java adapter', () => {
  const output = npx('uts-runner', 'run', SPECS, '--adapter', 'ably-java', '--spec', 'RSC16');
  assert.match(output, /ably-java 1\.5[^]*1 passed/);
});

step("the project's own ably", () => {
  const installed = join(project, 'node_modules', 'ably');
  cpSync(installed, join(project, 'node_modules/uts-runner/node_modules/ably'), {
    recursive: true,
  });
  const manifest = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
  writeFileSync(
    join(installed, 'package.json'),
    JSON.stringify({ ...manifest, version: '2.99.0' }),
  );
  assert.match(npx('uts-runner', 'run', SPECS, '--spec', 'RSC16'), /ably-js 2\.99\.0/);
});

rmSync(project, { recursive: true, force: true });
