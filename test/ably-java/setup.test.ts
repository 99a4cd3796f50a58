import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { cli, project } from '../support/cli.js';
import { specOf } from '../support/spec.js';
import { ADAPTER, cachedJars, INSTALL_MS, JDK, needJdk } from './java.js';

const SPEC = { 'specs/a.md': specOf({ a: 'ASSERT Message(name: "a").name == "a"' }) };
const run = (cwd: string, env: object, ...flags: string[]) =>
  cli(['run', 'specs', ...ADAPTER, ...flags], { cwd, env });

/** A Maven repository on this machine, which serves the cached jars as `change` makes them. */
async function repository(change = (jar: Buffer) => jar) {
  const jars = dirname((await cachedJars()).release);
  const asked: string[] = [];
  const server = createServer(({ url = '' }, response) => {
    asked.push(url);
    response.end(change(readFileSync(join(jars, basename(url)))));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/maven`, asked };
}

test('with no JDK, the run exits 2 and says what to install', async () => {
  const cwd = project(SPEC);
  const { code, stderr } = await run(cwd, { PATH: cwd, JAVA_HOME: '' });
  expect(stderr).toMatch(/needs JDK 17 or later, but java was not found\. Install one/);
  expect(code).toBe(2);
});

describe('with a JDK', { timeout: INSTALL_MS }, () => {
  needJdk('the set-up tests of ably-java');

  test("with no Maven, two first runs fetch each jar once, from the user's mirror", async () => {
    const { url, asked } = await repository();
    const mirror = `<mirror><mirrorOf>*</mirrorOf><url>${url}</url></mirror>`;
    const settings = `<settings><mirrors>${mirror}</mirrors></settings>`;
    const cwd = project({ ...SPEC, '.m2/settings.xml': settings });
    const env = {
      PATH: cwd,
      JAVA_HOME: JDK,
      JAVA_TOOL_OPTIONS: `-Duser.home=${cwd}`,
      XDG_CACHE_HOME: join(cwd, 'cache'),
      UTS_MAVEN_REPOSITORY: '',
    };
    const runs = await Promise.all([run(cwd, env), run(cwd, env)]);
    expect(runs.map(({ code }) => code)).toEqual([0, 0]);
    expect(runs.map(({ stderr }) => stderr).join('')).toMatch(/Fetching ably-java-1[^]*Building/);
    expect(asked).toContain('/maven/io/ably/ably-java/1.5.0/ably-java-1.5.0.jar');
    expect(asked).toEqual([...new Set(asked)]);
  });

  test('a jar with another checksum is refused, and not kept', async () => {
    const { url } = await repository((jar) => jar.subarray(1));
    const cwd = project(SPEC);
    const { code, stderr } = await run(cwd, { XDG_CACHE_HOME: cwd, UTS_MAVEN_REPOSITORY: url });
    expect(stderr).toMatch(/ably-java-1.5.0.jar does not have the SHA-256 checksum/);
    expect(code).toBe(2);
    expect(readdirSync(join(cwd, 'uts-runner/ably-java/jars'))).toEqual([]);
  });

  test('a folder without the SDK is refused, and the release does not stand in', async () => {
    const cwd = project(SPEC);
    const { code, stderr } = await run(cwd, {}, '--sdk', 'specs');
    expect(stderr).toMatch(/specs is not a jar or a folder of ably-java's classes/);
    expect(code).toBe(2);
  });
});
