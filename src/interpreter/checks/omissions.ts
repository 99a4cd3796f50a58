// The checks that had to run and did not. A branch not taken and a loop over nothing omit none.
import type { Node, Program, Statement } from '../../language/ast.js';
import { blocksOf, findNode, isMeantToRun } from '../../language/checks.js';
import { Fault } from '../../values/errors.js';
import type { Activation, Definition, Interruption, Usage } from '../call-log.js';
import { faultAt, locate, type Frame, type Runtime } from '../runtime.js';
import { keyOf } from './check-log.js';

export interface Omission {
  fault: Fault;
  /** Set when it is enough that another sub-case of the test calls this function. */
  uncalled?: Definition;
}

/** `body` is the test's own code. */
export function omissionsIn(runtime: Runtime, body: Program[]): Omission[] {
  const { usages, underWay, interruptions } = runtime.callLog;
  const uncalled = [...usages.values()].filter((usage) => !usage.called && isDue(usage, body));
  return [
    ...interruptions.flatMap((interruption) => lostError(interruption, runtime) ?? []),
    ...[...underWay].flatMap((activation) => unfinished(activation) ?? []),
    ...uncalled.flatMap((usage) => neverCalled(usage) ?? []),
  ];
}

/** A helper of another file serves many tests, and a function may be called only in a branch. */
function isDue({ definition, frame, handedOn, optional }: Usage, body: Program[]): boolean {
  if (optional || !body.some(({ file }) => file === frame.file)) return false;
  if (handedOn) return true;
  const statements = body.flatMap((program) => program.statements);
  const naming = findNode(
    statements,
    (node) => node === definition || (node.kind === 'assign' && node.value === definition),
  );
  const target = naming?.kind === 'assign' ? naming.target : naming;
  if (target?.kind !== 'name' && target?.kind !== 'function') return false;
  const others = [...frame.runtime.callLog.usages.keys()];
  const reads = (node: Node) =>
    node !== target && node.kind === 'name' && node.name === target.name;
  return !findNode([...statements, ...others], reads);
}

function neverCalled({ definition, frame }: Usage): Omission | null {
  const check = checkAmong(definition.body, frame);
  const name = definition.kind === 'function' ? definition.name : 'the function that it is in';
  return check && { ...omitted(check, frame, `${name} was never called`), uncalled: definition };
}

function unfinished({ body, current }: Activation): Omission | null {
  const check = current && checkAmong(ahead(body, current.statement), current.frame);
  if (!check) return null;
  return omitted(check, current.frame, 'the test ended while the work that it is in was waiting');
}

function lostError({ activation, error, usage }: Interruption, runtime: Runtime): Omission | null {
  const { body, current } = activation;
  if (!current || (usage && runtime.caught.has(error.value))) return null;
  const { statement, frame } = current;
  if (usage?.source !== undefined && !throwsOnPurpose(usage, statement)) {
    const fault = new Fault('failed', `a listener raised an error: ${error.message}`);
    return { fault: Object.assign(fault, { location: error.location }) };
  }
  if (statement.kind === 'throw') return null;
  const reached = new Set(runtime.checkLog.reached().map(keyOf));
  const skipped = ahead(body, statement).slice(1);
  const check = findNode(
    skipped,
    (node) => isMeantToRun(node) && !reached.has(keyOf(locate(frame, node))),
  );
  return check && omitted(check, frame, `an error came before it: ${error.message}`);
}

/**
 * A test of how the SDK copes with a listener's error throws every time, and has a way to see what
 * follows: the listener does something first, or another listens beside it.
 */
function throwsOnPurpose(usage: Usage, statement: Statement): boolean {
  const position = usage.definition.body.indexOf(statement);
  if (statement.kind !== 'throw' || position < 0) return false;
  const all = [...usage.frame.runtime.callLog.usages.values()];
  const beside = (other: Usage) => other !== usage && other.called && other.source === usage.source;
  return position > 0 || all.some(beside);
}

/** `current`, and the statements that follow it in each block around it. */
function ahead(block: Statement[], current: Statement): Statement[] {
  for (const [index, statement] of block.entries()) {
    const inside =
      statement === current
        ? [current]
        : blocksOf(statement).flatMap((each) => ahead(each, current));
    if (inside.length > 0) return [...inside, ...block.slice(index + 1)];
  }
  return [];
}

/** The first check in `nodes`, or the first call of a function that has one. */
function checkAmong(nodes: Node[], frame: Frame, visited = new Set<Usage>()): Node | null {
  return findNode(nodes, (node) => {
    if (isMeantToRun(node)) return true;
    if (node.kind !== 'call' || node.callee.kind !== 'name') return false;
    const usage = frame.runtime.callLog.usageOf(frame.scope.get(node.callee.name));
    if (!usage || visited.has(usage)) return false;
    return checkAmong(usage.definition.body, usage.frame, visited.add(usage)) !== null;
  });
}

function omitted(check: Node, frame: Frame, why: string): Omission {
  return { fault: faultAt(frame, check, 'failed', `this check never ran: ${why}`, 'never ran') };
}
