import { didYouMean } from '../../diagnostics/nearest.js';
import type { Expression, Node, NodeOf } from '../../language/ast.js';
import { adviceOnUnknown } from '../../language/unknown-name.js';
import { findNode } from '../../language/checks.js';
import { Fault } from '../../values/errors.js';
import { Callable, Dict, EnumValue, HostObject, type Value } from '../../values/value.js';
import { BUILTIN_NAMES, builtinFunction, builtinValue } from '../builtins/index.js';
import { keysOfAny, ownMember, refuseMemberOfNone } from '../operations/members.js';
import { placed, type Frame } from '../runtime.js';

/** Built-in functions are not found here, so that an unset `count` or `keys` is an error. */
export function lookUp(name: string, frame: Frame): Value | undefined {
  const own = ownVariable(name, frame);
  return own === undefined ? globalValue(name, frame) : own;
}

export interface KnownNames {
  isVariable(name: string): boolean;
  isGlobal(name: string): boolean;
}

export function namesIn(frame: Frame): KnownNames {
  return {
    isVariable: (name) => ownVariable(name, frame) !== undefined,
    isGlobal: (name) => globalValue(name, frame) !== undefined,
  };
}

export function readName(node: NodeOf<'name'>, frame: Frame): Value {
  const value = lookUp(node.name, frame);
  return value === undefined ? missing(node, frame) : value;
}

/** A name that is called. */
export function readFunction(node: NodeOf<'name'>, frame: Frame): Value {
  const value = lookUp(node.name, frame);
  if (value instanceof Callable || value instanceof HostObject) return value;
  if (value instanceof EnumValue && value.invoke) return value;
  // So `length = length(list)` can run twice.
  const builtin = builtinFunction(node.name, frame.runtime);
  if (builtin || value !== undefined) return builtin ?? value ?? null;
  throw placed(unknownName(node.name, frame), frame, node);
}

/** A built-in function that is passed by name, as in `list.map(str)`. */
export function passedFunction(node: Expression, frame: Frame): Value | undefined {
  if (node.kind !== 'name' || frame.item !== undefined) return undefined;
  const builtin = builtinFunction(node.name, frame.runtime);
  return builtin && lookUp(node.name, frame) === undefined ? builtin : undefined;
}

/**
 * Whether `node` looks like a variable but names a constant, as `error` does when it was never set.
 * A constant is never null, so a check for that could not fail.
 */
export function isUnsetVariable(node: Expression, frame: Frame): node is NodeOf<'name'> {
  if (node.kind !== 'name' || !looksLikeVariable(node.name)) return false;
  return (
    ownVariable(node.name, frame) === undefined && lookUp(node.name, frame) instanceof EnumValue
  );
}

const NAME_OF_ITEM =
  /^(?:[a-z]{1,3}|request|message|event|frame|entry|operation|change|call|member|row)$/;

/** In `captured WHERE req.method == "PUT"`, `req` can only be the item. */
export function itemNamedBy(node: Expression, frame: Frame): Value | undefined {
  if (!frame.items || node.kind !== 'name' || !NAME_OF_ITEM.test(node.name)) return undefined;
  const keys = keysOfAny(frame.items).filter((key) => key[0] === node.name[0]);
  const mayBeMember = node.name.length > 2 ? didYouMean(node.name, keys) : keys.includes(node.name);
  return mayBeMember || ownVariable(node.name, frame) !== undefined ? undefined : frame.item;
}

/** Null where a name may be absent, and otherwise an error. */
export function missing({ name, optional }: NodeOf<'name'>, frame: Frame): null {
  if (optional) return null;
  if (!frame.items || !looksLikeVariable(name)) throw unknownName(name, frame);
  // The items that a poll waits for may be the first to have the member.
  const mayBeAbsent = frame.check === 'poll' || frame.asksForNull;
  if (!mayBeAbsent || didYouMean(name, keysOfAny(frame.items)))
    refuseMemberOfNone(frame.items, name, frame.scope.names());
  return null;
}

function looksLikeVariable(name: string): boolean {
  return /^[a-z_]/.test(name);
}

function ownVariable(name: string, { item, scope }: Frame): Value | undefined {
  if (item === undefined) return scope.get(name);
  const member = ownMember(item, name);
  return member !== null || (item instanceof Dict && item.has(name)) ? member : scope.get(name);
}

function globalValue(written: string, { runtime }: Frame): Value | undefined {
  const name = runtime.aliases.get(written) ?? written;
  const value = runtime.globals.lookup(name);
  return value === undefined ? builtinValue(name, runtime) : value;
}

function unknownName(name: string, { scope, runtime }: Frame): Fault {
  const known = [...scope.names(), ...runtime.globals.names(), ...BUILTIN_NAMES];
  const keyword = /[a-z]/.test(name) ? [] : ['ASSERT', 'AWAIT', 'AWAIT_STATE', 'EXPECT', 'RETURN'];
  const assigns = (node: Node): boolean =>
    node.kind === 'assign' && !node.op && node.target.kind === 'name' && node.target.name === name;
  const advice = findNode(runtime.statements, assigns)
    ? '; it is set only later, in a branch not taken, or inside another function'
    : adviceOnUnknown(name, [...keyword, ...known, ...runtime.helperNames()]);
  return new Fault('invalid', `unknown name ${name}${advice}`);
}
