// npm run errata:hashes. Fills in each empty `hash` in errata/*.yaml, from the specs at UTS_SPEC_REPO.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { nameOf } from '../src/corrections/errata/erratum.js';
import { readErrata } from '../src/corrections/errata/read.js';
import { hashOf, sectionFinder } from '../src/corrections/errata/section.js';
import { SourceText } from '../src/corrections/source-text.js';
import { readText } from '../src/diagnostics/read-text.js';
import { discover } from '../src/spec/discover.js';
import { isGuide } from '../src/spec/outline.js';
import { readLayout } from '../src/spec/read-layout.js';

const specs = discover([process.env.UTS_SPEC_REPO ?? '.'], '.').map(({ file }) => {
  const path = resolve(file).split(sep).join('/');
  const source = new SourceText(readText(path));
  const layout = readLayout(source.text, { guide: isGuide(path) });
  return { source, sectionsOf: sectionFinder(source, path, layout) };
});

for (const name of readdirSync('errata').filter((each) => each.endsWith('.yaml'))) {
  const path = `errata/${name}`;
  const lines = readFileSync(path, 'utf8').split('\n');
  for (const erratum of readErrata(path, '.').errata.filter(({ hash }) => hash === '')) {
    const [hash] = specs.flatMap(({ source, sectionsOf }) =>
      sectionsOf(erratum).map((section) => hashOf(source, section)),
    );
    const at = lines.findIndex(
      (line, index) => index >= erratum.origin.line - 1 && /\bhash:/.test(line),
    );
    if (hash) lines[at] = lines[at]!.replace(/hash: (''|"")/, `hash: '${hash}'`);
    else console.error(`${path}:${erratum.origin.line}: the specs do not have ${nameOf(erratum)}`);
  }
  writeFileSync(path, lines.join('\n'));
}
