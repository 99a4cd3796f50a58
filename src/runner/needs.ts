// Which optional parts of an SDK a test's code uses, so that the other tests run on the plain SDK.
import type { Feature } from '../adapter/adapter.js';
import type { Node, Program, Statement } from '../language/ast.js';
import { walk } from '../language/walk.js';

/** The error code for a plugin that was not provided (RTL27b). */
const MISSING_PLUGIN = 40019;
/** After `.push`, these reach the admin API or a device's details, which need no plugin. */
const PLAIN_PUSH_MEMBERS = new Set(['admin', 'recipient', 'state', 'errorReason']);
const FEATURE_BY_MEMBER = new Map<string, Feature>([
  ['object', 'objects'],
  ['push', 'push'],
  ['device', 'push'],
  ['getDevice', 'push'],
]);

type Sign = Feature | 'expects a missing plugin';

/** Helper functions recur in many tests. */
const signsByStatement = new WeakMap<Statement, Sign[]>();

/** A test that expects the error of a missing plugin needs none. */
export function neededFeatures(programs: readonly Program[]): Feature[] {
  const signs = new Set(programs.flatMap(({ statements }) => statements.flatMap(signsOf)));
  if (signs.has('expects a missing plugin')) return [];
  return [...signs] as Feature[];
}

function signsOf(statement: Statement): Sign[] {
  const known = signsByStatement.get(statement);
  if (known) return known;
  const signs: Sign[] = [];
  const excused = new Set<Node>();
  walk([statement], (node) => {
    const plain = plainUse(node);
    if (plain) excused.add(plain);
    const sign = signOf(node);
    if (sign && !excused.has(node)) signs.push(sign);
  });
  signsByStatement.set(statement, signs);
  return signs;
}

function signOf(node: Node): Sign | undefined {
  if (node.kind === 'member') return FEATURE_BY_MEMBER.get(node.name);
  if (node.kind === 'name' && node.name === 'install_push_platform') return 'push';
  if (node.kind !== 'binary' || node.op !== '==') return undefined;
  const isCode = (side: Node): boolean => side.kind === 'literal' && side.value === MISSING_PLUGIN;
  return isCode(node.left) || isCode(node.right) ? 'expects a missing plugin' : undefined;
}

/** The part of `node` that looks like the use of a feature, and is not. */
function plainUse(node: Node): Node | undefined {
  switch (node.kind) {
    case 'member':
      return PLAIN_PUSH_MEMBERS.has(node.name) ? ifMember(node.object, 'push') : undefined;
    case 'call':
      // A list's method.
      return ifMember(node.callee, 'push');
    case 'unary':
      return node.op === 'not' && node.operand.kind === 'binary' ? node.operand : undefined;
    case 'fails': {
      // `channel.object FAILS WITH error` is about the access itself.
      const [only] = node.body;
      const operation = only?.kind === 'expression' || only?.kind === 'assign' ? only.value : null;
      const subject = operation?.kind === 'await' ? operation.value : operation;
      return subject?.kind === 'member' ? subject : undefined;
    }
    default:
      return undefined;
  }
}

function ifMember(node: Node, name: string): Node | undefined {
  return node.kind === 'member' && node.name === name ? node : undefined;
}
