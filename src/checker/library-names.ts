// Finds the members and parameters that the library's mocks and functions lack.
import { unknownName } from '../idl/names.js';
import { hasMethod } from '../interpreter/methods/index.js';
import { property } from '../interpreter/operations/members.js';
import type { Node, NodeOf } from '../language/ast.js';
import { isLibraryMethod, memberNamed, parameterNamed } from '../library/catalogue/index.js';
import { Dict } from '../values/value.js';
import { GENERAL_MEMBERS, type Unknown } from './api-names.js';
import type { Inference } from './inference/index.js';

export function unknownInLibrary(node: Node, inference: Inference): Unknown[] {
  if (node.kind === 'member') return member(node, inference);
  return node.kind === 'call' ? namedArguments(node, inference) : [];
}

function member({ object, name, at: span }: NodeOf<'member'>, inference: Inference): Unknown[] {
  const owner = inference.typeOf(object);
  if (owner?.kind !== 'library') return [];
  if (memberNamed(owner.object, name) || GENERAL_MEMBERS.test(name)) return [];
  const isMap = owner.object.name === 'MockEvent';
  if (isMap && (hasMethod(new Dict(), name) || property(new Dict(), name) !== undefined)) return [];
  const unknown = unknownName(owner.object.name, 'member', name, [...owner.object.members.keys()]);
  return [{ ...unknown, span, rule: 'unknown-member', isCertain: true }];
}

function namedArguments(call: NodeOf<'call'>, inference: Inference): Unknown[] {
  const [method] = inference.overloadsOf(call);
  if (!isLibraryMethod(method)) return [];
  const known = method.parameters.map(({ name }) => name);
  return call.args.flatMap(({ name, value }) => {
    if (name === undefined || parameterNamed(method, name)) return [];
    const unknown = unknownName(method.name, 'parameter', name, known);
    return { ...unknown, span: value.at, rule: 'unknown-argument', isCertain: true } as const;
  });
}
