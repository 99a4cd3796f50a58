// Remakes docs/images from a folder with report.html and matrix.html: node scripts/screenshot.js [FOLDER]
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { launchChromium } from './chromium.js';

const PAGES = [
  // Its timings would be read as a measurement, which they are not.
  {
    name: 'report',
    command: 'run PATH --reporter html',
    hidden: '.meta > :nth-child(2), .slowest, .picture, main > .tabs, .explorer',
  },
  // Its rows quote Ably's clauses, and those words stay out of this project.
  {
    name: 'matrix',
    command: 'matrix PATH',
    hidden: '.faults, .picture, .title, .row:nth-of-type(n + 6)',
  },
];

const folder = process.argv[2] ?? 'reports/latest';
for (const { name, command } of PAGES) {
  if (existsSync(join(folder, `${name}.html`))) continue;
  console.error(`There is no ${name}.html in ${folder}; write it with: uts-runner ${command}`);
  process.exit(2);
}

const browser = await launchChromium();
try {
  for (const { name, hidden } of PAGES) {
    const page = await browser.newPage({ viewport: { width: 1200, height: 400 } });
    await page.goto(pathToFileURL(join(folder, `${name}.html`)).href);
    const trimmed = `header details, .list > h3 ~ h3, .list > button, ${hidden} { display: none }`;
    await page.addStyleTag({ content: `${trimmed} .row .id { flex: 1 }` });
    const path = fileURLToPath(new URL(`../docs/images/${name}.png`, import.meta.url));
    await page.screenshot({ path, fullPage: true });
  }
} finally {
  await browser.close();
}
