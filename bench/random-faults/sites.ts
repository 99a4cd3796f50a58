// Every fault that can be put into a bundle.
import { originalPositionFor, sourceContentFor, type TraceMap } from '@jridgewell/trace-mapping';
import { parse } from 'acorn';
import type { Node } from 'estree';
import { walk } from 'estree-walker';

export type Change = 'force true' | 'force false' | 'drop';

export interface Fault {
  /** The bundle's path in the package. */
  bundle: string;
  change: Change;
  /** Where the bundle has the condition or the statement. */
  start: number;
  end: number;
  /** The place in the SDK's own source. */
  file: string;
  line: number;
  source: string;
}

const DROPPED = /^(Expression|Return|Throw|Break|Continue)Statement$/;
const LOG_METHOD = /^(logAction|logActionNoStrip|deprecated|deprecationWarning)$/;

/** Leaves out log calls, bundled libraries and the bundler's own helpers. */
export function faultsIn(bundle: string, code: string, map: TraceMap): Fault[] {
  const faults: Fault[] = [];
  const add = (change: Change, node: Node): void => {
    const { source: url, line } = originalPositionFor(map, node.loc!.start);
    const name = map.sources[map.resolvedSources.indexOf(url ?? '')];
    const [, file] = /^\.\.\/(src\/.*)/.exec(name ?? '') ?? [];
    if (!url || !file) return;
    const [start, end] = node.range!;
    const source = sourceContentFor(map, url) ?? '';
    faults.push({ bundle, change, start, end, file, line, source });
  };
  walk(parse(code, { ecmaVersion: 'latest', locations: true, ranges: true }) as Node, {
    enter(node) {
      if (onlyLogs(node)) return this.skip();
      if (node.type === 'IfStatement') {
        add('force true', node.test);
        add('force false', node.test);
      } else if (DROPPED.test(node.type) && !('directive' in node)) {
        add('drop', node);
      }
    },
  });
  return faults;
}

function onlyLogs(node: Node): boolean {
  if (node.type === 'BlockStatement') return node.body.length > 0 && node.body.every(onlyLogs);
  if (node.type === 'IfStatement') {
    const { test, consequent, alternate } = node;
    if (alternate) return onlyLogs(consequent) && onlyLogs(alternate);
    return methodCalled(test) === 'shouldLog' || onlyLogs(consequent);
  }
  return node.type === 'ExpressionStatement' && LOG_METHOD.test(methodCalled(node.expression));
}

function methodCalled(node: Node): string {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return '';
  const { property } = node.callee;
  return property.type === 'Identifier' ? property.name : '';
}
