// Remakes docs/images/report.png from a report: node scripts/screenshot.js [report.html]
import { existsSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { launchChromium } from './chromium.js';

const IMAGE = fileURLToPath(new URL('../docs/images/report.png', import.meta.url));
const report = process.argv[2] ?? 'reports/latest/report.html';
if (!existsSync(report)) {
  console.error(`There is no ${report}; write it with: uts-runner run PATH --reporter html`);
  process.exit(2);
}

const browser = await launchChromium();
try {
  const page = await browser.newPage({
    viewport: { width: 1200, height: 400 },
    deviceScaleFactor: 1.5,
  });
  await page.goto(pathToFileURL(report).href);
  // Alerts and the list name files, and so folders of the machine that made the report.
  await page.addStyleTag({ content: '.alert, .explorer { display: none }' });
  await page.screenshot({ path: IMAGE, fullPage: true });
} finally {
  await browser.close();
}
