import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, project } from '../support/cli.js';
import { runIn, specOf } from '../support/spec.js';
import { NOT_IN_CI, RAW_CONTROL } from './support.js';

const SECRET = 'Zm9yLXRlc3RzLW9ubHk_0123456789';

test('--trace shows steps, checks, traffic and logs in order, as text, with no secret', async () => {
  const spec = specOf({
    'rest/unit/RSC16/time-0': String.raw`
      install_mock(MockHttpClient(onRequest: (req) => req.respond_with(200, [5])))
      client = Rest(options: ClientOptions(key: "app.key:secret"))
      times = [AWAIT client.time()]
      PRINT "a\n::error::b \u001b[31m"
      ASSERT times.length == 1`,
    'rest/integration/RSC1/secret-0': `
      PRINT "app123.key456:${SECRET}"
      ASSERT "app123.key456:${SECRET}".length == 1`,
  });
  const cwd = project({ 'a.md': spec });
  const flags = ['--trace', '--jobs', '1', '--reporter', 'json,junit,html,github', '--out', 'out'];
  const { stdout } = await cli(['run', 'a.md', ...flags], { cwd, env: NOT_IN_CI });
  expect(stdout).toMatch(
    /TRACE rest\/unit[^]*times = \[AWAIT[^]*→ GET \S+\/time[^]*← 200 \[5][^]*print a[^]*✓ ASSERT times.length == 1\n.*times.length is 1\n {2}passed/,
  );
  expect(stdout).toMatch(/ sdk \[\w+] /);
  expect(stdout).not.toMatch(RAW_CONTROL);
  expect(stdout).not.toMatch(/^\s*::error::b/m);

  const files = readdirSync(join(cwd, 'out')).map((name) =>
    readFileSync(join(cwd, 'out', name), 'utf8'),
  );
  for (const text of [stdout, ...files]) {
    expect(text).toContain('app123.key456:***');
    expect(text).not.toContain(SECRET);
  }
});

test('a failure names its retired clause, and --timeout ends a test that goes on', async () => {
  const cwd = project({
    'specifications/features.md': '- `(RSC1)` This clause has been replaced by RSC2.\n',
    'uts/rest/unit/a.md': specOf({
      'rest/unit/RSC1/old-0': 'ASSERT 1 == 2',
      'rest/unit/RSC2/endless-0': `
        WHILE true:
          AWAIT Rest(options: ClientOptions(key: "app.key:secret")).auth.createTokenRequest()
        ASSERT 1 == 1`,
    }),
  });
  const [old, endless] = await Promise.all([
    runIn(cwd, ['uts', '--spec', 'RSC1']),
    cli(['run', 'uts', '--spec', 'RSC2', '--timeout', '200ms'], { cwd }),
  ]);
  expect(old.stdout).toContain('RSC1 is retired, so this test may be out of date: This clause has');
  expect(endless.stdout).toContain('still running after 0.2 s of real time; --timeout sets this');
});
