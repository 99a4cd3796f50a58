import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { chromiumPath, launchChromium, NO_CHROMIUM } from '../../scripts/chromium.js';
import { BOTH_RESULTS, FILES } from '../matrix/support.js';
import { cli, project } from '../support/cli.js';
import { CORRECTED, failed, MARKED_UP, MIXED, report, result, run } from './support.js';

if (!chromiumPath) process.stderr.write(`Skipped "the HTML pages": ${NO_CHROMIUM}.\n`);

describe.skipIf(!chromiumPath)('the HTML pages', () => {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser.close());

  /** Opens a page, and fails the test if it logs an error or asks for anything but itself. */
  async function open(cwd: string, name: string, options = {}) {
    const url = pathToFileURL(join(cwd, 'out', name)).href;
    const page = await browser.newPage(options);
    const faults: string[] = [];
    page.on('console', (message) => faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => request.url().startsWith(url) || faults.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(url);
    const twin = await page.getAttribute('link[rel=alternate][type="text/markdown"]', 'href');
    expect(existsSync(join(cwd, 'out', twin!))).toBe(true);
    return page;
  }
  const shown = (page: Page) => page.locator('.row .id').allTextContents();

  test('a report is searched, filtered and opened by keyboard, with its state in the URL', async () => {
    const page = await open((await report(MIXED, ['html'])).cwd, 'report.html');
    expect(await page.innerText('header')).toMatch(/toy 1.2.3[^]*3 unexpected[^]*local sandbox/);
    expect(await page.innerText('.broken li')).toContain('lobby.size is 3');

    await page.keyboard.type('/lob1');
    expect(await shown(page)).toHaveLength(8);
    // Past the two views and "all".
    for (let presses = 0; presses < 4; presses++) await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    expect(page.url()).toMatch(/#q=lob1&status=unexpected$/);
    expect(await page.innerText(':focus')).toBe('unexpected 2');
    await page.reload();
    expect(await shown(page)).toEqual(['rest/unit/LOB1/typo', 'rest/unit/LOB1/mended']);
    await page.goBack();
    await expect.poll(() => shown(page)).toHaveLength(8);

    await page.fill('[type=search]', '');
    await page.locator('.broken li a').first().press('Enter');
    expect(await page.innerText('.frame mark')).toBe('lobby.size');
    expect(await page.locator('.wire code').allTextContents()).toEqual([
      'GET example.test/lobby',
      '200 [1,2,3]',
    ]);
  });

  test('a report says what to fix, shows each test whole, and links only to its twin', async () => {
    const source = '## LOB1 - joins\n### Steps\n```pseudo\nreply(1)\nASSERT ok\n```';
    const listed = (kind: string, reason: string) => ({
      ...failed(9),
      deviation: { kind, reason },
    });
    const tests = [
      result('joins', 10, { ...CORRECTED, source, durationMs: 1500 }),
      ...[20, 30].map((line) => result(`leak-${line}`, line, listed('sdk', 'LOB2 seats "leak".'))),
      result('wrong', 40, listed('spec', 'It expects too much.')),
      result('typo', 50, { status: 'invalid', message: 'unknown name lobbby' }),
    ];
    const results = run(tests, { startedAt: '2026-01-02T03:04:05Z', durationMs: 2500 });
    const page = await open((await report(results, ['html'])).cwd, 'report.html');
    const texts = (selector: string) => page.locator(selector).allTextContents();
    expect(await page.innerText('header')).toMatch(/2026-01-02 03:04 UTC\s+Took 2.5 s/);
    expect(await texts('.sdk .why')).toEqual(['LOB2 seats "leak".']);
    expect(await texts('.spec .why')).toEqual(['unknown name lobbby', 'It expects too much.']);

    await page.click('.sdk li a');
    expect(await shown(page)).toEqual(['rest/unit/LOB1/leak-20', 'rest/unit/LOB1/leak-30']);
    await page.goBack();
    await page.click('.spec .note a');
    expect(await page.innerText('.row summary')).toMatch(/joins[^]*1.5 s\s+passed, corrected/);
    expect(await page.innerText('.corrections')).toMatch(
      /time-as-list[^]*Time is a list[^]*reply\(\[1]\)/,
    );
    expect(await texts('.source .line')).toEqual([
      '13reply(1)corrected: time-as-list',
      '14ASSERT ok',
    ]);
    expect(await texts('a:not([href^="#"])')).toEqual(['Markdown version']);
  });

  test('the matrix leads from an area to a clause, its tests and their failure', async () => {
    const cwd = project(FILES);
    await cli(['matrix', 'uts', '--out', 'out', ...BOTH_RESULTS], { cwd });
    const page = await open(cwd, 'matrix.html');
    expect(await page.locator('.figure span').allTextContents()).toEqual([
      '4 verified, of the 5 clauses with a test',
      '1 verified, of the 5 clauses with a test',
      'of 9 live clauses; 55.5% have one',
    ]);
    await page.click('#sdk-1');
    await page.click('.area:has-text("Lobbies")');
    await page.click('#status-failing');
    expect(await shown(page)).toEqual(['LOB1', 'LOB1b']);
    await page.click('summary:has-text("LOB1b")');
    expect(await page.innerText('.clause')).toBe('A player may leave | or <script>stay</script>.');
    await page.click('.cited a');
    expect(await page.innerText('.deviation')).toBe('Listed as sdk. Stays.');
  });

  test('a long list comes in pages', async () => {
    const tests = Array.from({ length: 150 }, (_, n) => result(`t${n}`, n + 1));
    const page = await open((await report(run(tests), ['html'])).cwd, 'report.html');
    await page.getByRole('button', { name: 'Show more (50 left)' }).click();
    expect(await shown(page)).toHaveLength(150);
  });

  test('markup stays text, in the dark and on a phone, and the XML parses', async () => {
    const { cwd, read } = await report(MARKED_UP, ['html', 'junit']);
    const phone = { colorScheme: 'dark', viewport: { width: 360, height: 700 } };
    const page = await open(cwd, 'report.html', phone);
    for (const summary of await page.locator('.row summary').all()) await summary.click();
    expect(await page.innerText('.deviation')).toContain('<script>window.ran=1</script>');
    const facts = await page.evaluate((xml) => {
      const parsed = new DOMParser().parseFromString(xml, 'text/xml');
      return {
        scripts: document.scripts.length,
        width: document.documentElement.scrollWidth,
        background: getComputedStyle(document.body).backgroundColor,
        xmlErrors: parsed.querySelectorAll('parsererror').length,
        cases: parsed.querySelectorAll('testcase').length,
      };
    }, read('out/junit.xml'));
    expect(facts).toEqual({
      scripts: 2,
      width: 360,
      background: 'rgb(14, 17, 22)',
      xmlErrors: 0,
      cases: 4,
    });
  });
});
