// npm run try-install [-- --git]: follows the walk-throughs, which install the package, and then
// tries the parts of it that they do not use.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Project } from './walkthroughs/project.js';
import { followWalkthroughs } from './walkthroughs/walkthroughs.js';

const SPECS = 'node_modules/uts-runner/specs/examples';
const RUN = `npx uts-runner run ${SPECS} --spec RSC16`;

/** The checkout's own tools serve the project, which saves a second install. */
function lendTools(project: Project): void {
  for (const name of ['vitest', 'typescript', '@types/node']) {
    const link = project.path(`node_modules/${name}`);
    project.remove(`node_modules/${name}`);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve('node_modules', name), link);
  }
}

function tryApi(project: Project): void {
  project.write(
    'use.mts',
    `import { load, run, type Results } from 'uts-runner';
    import type { defineUtsTests } from 'uts-runner/vitest';
    const options: Parameters<typeof defineUtsTests>[0] = { paths: ['${SPECS}'], spec: ['RSC16'] };
    const results: Results = await run(options);
    // @ts-expect-error A tier is one of three names.
    const wrong: Parameters<typeof load>[0]['tier'] = ['smoke'];
    console.log((await load(options)).tests.length, results.tests[0]?.status);`,
  );
  project.run(
    'node node_modules/typescript/bin/tsc --strict --module nodenext --lib es2023 use.mts',
  );
  assert.match(project.run('node use.mjs'), /1.* passed/);
}

function tryVitest(project: Project): void {
  project.write(
    'uts.test.mjs',
    `import { defineUtsTests } from 'uts-runner/vitest';
    await defineUtsTests({ paths: ['${SPECS}'], spec: ['RSC15'] });`,
  );
  const flags = '--reporter=json --outputFile=vitest.json';
  project.run(`node node_modules/vitest/vitest.mjs run uts.test.mjs ${flags}`);
  assert.equal(JSON.parse(project.read('vitest.json')).numPassedTests, 4);
}

/** The project's `ably` must win over the one that is installed with the runner. */
function tryOwnSdk(project: Project): void {
  const nested = project.path('node_modules/uts-runner/node_modules/ably');
  cpSync(project.path('node_modules/ably'), nested, { recursive: true });
  const manifest = 'node_modules/ably/package.json';
  const renumbered = { ...JSON.parse(project.read(manifest)), version: '2.99.0' };
  project.write(manifest, JSON.stringify(renumbered));
  assert.match(project.run(RUN), /ably-js 2\.99\.0/);
}

followWalkthroughs((project) => {
  console.log('The rest of the package');
  project.remove('uts-runner.config.yaml');
  lendTools(project);
  assert.match(project.run(`npx uts-runner run ${SPECS}`), /ably-js 2\.26\.0/);
  tryApi(project);
  tryVitest(project);
  assert.match(project.run(`${RUN} --adapter ably-python`), /ably-python 3\.1[^]*1 passed/);
  assert.match(project.run(`${RUN} --adapter ably-java`), /ably-java 1\.5[^]*1 passed/);
  tryOwnSdk(project);
});
