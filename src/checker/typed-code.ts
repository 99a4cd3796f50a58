// The rules that need to know what a test's names stand for.
import type { Span } from '../diagnostics/diagnostic.js';
import type { Api } from '../idl/api.js';
import type { Node } from '../language/ast.js';
import { walk } from '../language/walk.js';
import type { Scenario } from '../spec/model.js';
import { unknownNames, type Unknown } from './api-names.js';
import { fault, type Fault } from './finding.js';
import { Inference } from './inference/index.js';
import { unknownInLibrary } from './library-names.js';
import { unknownInValues } from './value-names.js';

const BRACED_NAME = /(?<!\$)\{(([A-Za-z_]\w*)(?:\.\w+)*)\}/g;
const SDK_MAY_HAVE_IT = 'The IDL lacks this name. A run accepts it only if the SDK has it.';

export function checkTypedCode(
  { setup, body, teardown }: Scenario,
  api: Api,
  linesOf: (file: string) => readonly string[],
): Fault[] {
  const programs = [...setup, ...body, ...teardown];
  const inference = new Inference(api, programs);
  const faults: Fault[] = [];
  for (const { file, statements } of programs) {
    walk(statements, (node) => {
      for (const unknown of [
        ...unknownNames(node, inference),
        ...unknownInLibrary(node, inference),
        ...unknownInValues(node, inference),
      ]) {
        const { rule, message, isCertain, isSlip } = unknown;
        const span = spanOfName(unknown, linesOf(file));
        const notes = isCertain ? undefined : [SDK_MAY_HAVE_IT];
        const severity = isCertain || isSlip ? 'error' : 'warning';
        faults.push(fault(rule, { file, span, message, notes }, severity));
      }
      for (const path of missedInserts(node, inference)) {
        const message = `{${path}} stays as written; to insert the value, write \${${path}}`;
        faults.push(fault('missed-insert', { file, span: node.at, message }));
      }
    });
  }
  return faults;
}

/** Each `{name}` in a text, where `name` is a variable. */
function missedInserts(node: Node, { scopes }: Inference): string[] {
  const parts = node.kind === 'literal' ? [node.value] : node.kind === 'template' ? node.parts : [];
  return parts
    .flatMap((part) => (typeof part === 'string' ? [...part.matchAll(BRACED_NAME)] : []))
    .flatMap(([, path = '', name = '']) => (scopes.variable(name, node) ? [path] : []));
}

/** The syntax tree places a whole `a.b`, and only the value of `b: c`. The name ends one, and leads the other. */
function spanOfName({ name, span, rule }: Unknown, lines: readonly string[]): Span {
  if (name === null) return span;
  const [line, column] = rule === 'unknown-argument' ? span : span.slice(2);
  const text = lines[line! - 1] ?? '';
  const before = text.slice(0, column! - 1);
  const index = before.lastIndexOf(name);
  if (index < 0 || !/^[\s:=]*$/.test(before.slice(index + name.length))) return span;
  return [line!, index + 1, line!, index + 1 + name.length];
}
