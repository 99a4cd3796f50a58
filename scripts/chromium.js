// Finds and starts the browser that the page tests and the screenshot use.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];
// Left alone, Chromium calls home as it starts.
const OFFLINE = [
  ...['--disable-gpu', '--disable-quic', '--no-first-run', '--disable-sync'],
  ...['--disable-background-networking', '--disable-component-update'],
  '--host-resolver-rules=MAP * ~NOTFOUND',
];

export const NO_CHROMIUM = 'put Chromium on PATH, or name it in UTS_CHROMIUM';
export const chromiumPath =
  process.env.UTS_CHROMIUM ||
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find(existsSync);

export async function launchChromium() {
  if (!chromiumPath) throw new Error(NO_CHROMIUM);
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath: chromiumPath, args: OFFLINE });
}
