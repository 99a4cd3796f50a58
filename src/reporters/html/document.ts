import { createHash } from 'node:crypto';
import { script, style } from './assets.generated.js';
import type { PageData } from './page-data.js';

/** One file that needs no other. Its policy lets nothing load, and only its own script run. */
export function htmlDocument(data: PageData): string {
  const twin = `${data.kind}.md`;
  const hash = createHash('sha256').update(script).digest('base64');
  const policy = `default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; img-src data:`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>${data.kind === 'report' ? 'UTS results' : 'UTS completion matrix'}</title>
<link rel="icon" href="data:,">
<link rel="alternate" type="text/markdown" href="${twin}">
<style>${style}</style>
</head>
<body>
<noscript>This page needs JavaScript. <a href="${twin}">${twin}</a> has the same results as text.</noscript>
<script type="application/json" id="data">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
<script>${script}</script>
</body>
</html>
`;
}
