// Finds the members, fields, parameters and constants that the API lacks.
import type { Span } from '../diagnostics/diagnostic.js';
import type { Type } from '../idl/model.js';
import {
  enumOf,
  readableNames,
  unknownConstant,
  unknownName,
  type UnknownName,
} from '../idl/names.js';
import { argumentNames, fieldsOfRecord, isOpenQuery, parametersOf } from '../idl/signatures.js';
import { optionsOf, showType } from '../idl/types.js';
import type { Node, NodeOf } from '../language/ast.js';
import { isLibraryMethod } from '../library/catalogue/index.js';
import { settled, writtenEntries, type Inference, type Inferred } from './inference/index.js';

export interface Unknown extends Omit<UnknownName, 'name'> {
  /** Null if the fault is the whole of `span`. */
  name: string | null;
  /** Holds the name, or else comes just after it. */
  span: Span;
  rule: 'unknown-member' | 'unknown-argument' | 'unknown-constant';
  /** False where an SDK may have the name although the IDL does not. */
  isCertain: boolean;
}

/** What the language gives every object, or an emitter or an enum. */
export const GENERAL_MEMBERS = /^(length|size|is_?(not)?_?empty|toString|equals)$/i;
const ENUM_MEMBERS = new Set(['values', 'fromInt', 'fromString']);
const COMPARISONS = new Set(['==', '!=', 'same', 'in', 'contains', 'containsInOrder']);

export function unknownNames(node: Node, inference: Inference): Unknown[] {
  if (node.kind === 'member') return member(node, inference);
  if (node.kind === 'call')
    return node.args.flatMap((_, index) => argument(node, index, inference));
  if (node.kind !== 'binary' || !COMPARISONS.has(node.op)) return [];
  const compared = (value: Node, text: Node): Unknown[] => {
    const type = settled(inference.typeOf(value));
    const constant = type?.kind === 'list' ? type.item : type;
    return constant?.kind === 'constant' ? constants(text, constant.enum, inference, true) : [];
  };
  return [...compared(node.left, node.right), ...compared(node.right, node.left)];
}

function member({ object, name, at: span }: NodeOf<'member'>, inference: Inference): Unknown[] {
  const { api } = inference;
  const owner = inference.typeOf(object);
  if (owner?.kind === 'enum') {
    const unknown = ENUM_MEMBERS.has(name) ? null : unknownConstant(api, owner.name, name);
    return unknown ? [{ ...unknown, span, rule: 'unknown-constant', isCertain: true }] : [];
  }
  if (owner?.kind !== 'type' && owner?.kind !== 'object') return [];
  const types = typeNames(owner);
  const isStatic = owner.kind === 'type';
  const known = isStatic
    ? api.memberNames(owner.name, { static: true })
    : readableNames(api, types);
  if (known.includes(name) || (!isStatic && GENERAL_MEMBERS.test(name))) return [];
  const unknown = unknownName(
    types.join(' or '),
    isStatic ? 'static member' : 'member',
    name,
    known,
  );
  const isCertain = !isStatic && types.every(isFrame);
  // The IDL gives an SDK's internals only in part.
  const isPartial = types.some((type) => api.type(type)?.internal);
  if (isPartial && !isCertain && !unknown.isSlip) return [];
  return [{ ...unknown, span, rule: 'unknown-member', isCertain }];
}

function argument(call: NodeOf<'call'>, index: number, inference: Inference): Unknown[] {
  const { api } = inference;
  const { name, value } = call.args[index]!;
  const target = inference.typeOf(call.callee);
  // A mock among a client's arguments is installed, whatever its name.
  const given = inference.typeOf(value);
  if (given?.kind === 'library' && given.object.isMock) return [];
  if (target?.kind === 'enum') return constants(value, target.name, inference, true);
  if (target?.kind === 'type' && api.isData(target.name)) {
    const record: Type = { kind: 'named', name: target.name };
    if (name === undefined) return written(value, record, inference);
    return field(record, { key: name, at: value.at, value }, inference, isFrame(target.name));
  }

  const parameters = inference.parametersFor(call, index);
  const overloads = inference.overloadsOf(call);
  if (name !== undefined && overloads.length > 0 && parameters.length === 0) {
    if (isLibraryMethod(overloads[0])) return [];
    const callee = target && 'name' in target ? target.name : '';
    const unknown = unknownName(callee, 'parameter', name, argumentNames(api, overloads));
    const takesAny = overloads.some((method) => isOpenQuery(parametersOf(method).at(-1)));
    if (takesAny && !unknown.isSlip) return [];
    return [{ ...unknown, span: value.at, rule: 'unknown-argument', isCertain: false }];
  }
  // Text is never a listener, so those overloads say nothing about it.
  const types = parameters.map(({ type }) => type).filter(({ kind }) => kind !== 'function');
  const type: Type = { kind: 'union', options: types };
  const events = types.every((each) => enumOf(api, each)) ? enumOf(api, type) : null;
  if (events) return constants(value, events, inference, !isFieldOfRecord(name, overloads));
  return written(value, type, inference);
}

function isFieldOfRecord(
  name: string | undefined,
  overloads: ReturnType<Inference['overloadsOf']>,
): boolean {
  return name !== undefined && !overloads.flatMap(parametersOf).some((each) => each.name === name);
}

/** Looks inside a value that is written out where the IDL declares `type`. */
function written(node: Node, type: Type, inference: Inference): Unknown[] {
  const { api } = inference;
  if (node.kind === 'list') {
    const list = optionsOf(type).find((option) => option.kind === 'list');
    return list ? node.items.flatMap((item) => written(item, list.of, inference)) : [];
  }
  const enumName = enumOf(api, type);
  if (enumName) return constants(node, enumName, inference, false);
  if (node.kind !== 'map' || !fieldsOfRecord(api, type)) return [];
  // A bare map may hold unknown fields on purpose, so only slips count.
  return writtenEntries(node)
    .flatMap((entry) => field(type, entry, inference, false))
    .filter(({ isSlip }) => isSlip);
}

function field(
  record: Type,
  { key: name, at: span, value }: { key: string; at: Span; value: Node },
  inference: Inference,
  isCertain: boolean,
): Unknown[] {
  const fields = fieldsOfRecord(inference.api, record) ?? new Map<string, Type>();
  const declared = fields.get(name);
  if (declared) return written(value, declared, inference);
  const named = optionsOf(record).find((option) => option.kind === 'named');
  const unknown = unknownName(named ? showType(named) : 'the record', 'field', name, [
    ...fields.keys(),
  ]);
  return [{ ...unknown, span, rule: 'unknown-argument', isCertain }];
}

/** Without `isStrict`, only slips count: a test may send an unknown constant on purpose. */
function constants(node: Node, type: string, inference: Inference, isStrict: boolean): Unknown[] {
  if (node.kind === 'list') {
    return node.items.flatMap((item) => constants(item, type, inference, isStrict));
  }
  if (node.kind !== 'literal' || typeof node.value !== 'string') return [];
  const unknown = unknownConstant(inference.api, type, node.value);
  if (!unknown || !(isStrict || unknown.isSlip)) return [];
  return [{ ...unknown, span: node.at, rule: 'unknown-constant', isCertain: true }];
}

const isFrame = (type: string): boolean => type === 'ProtocolMessage';

function typeNames(owner: Extract<Inferred, { kind: 'type' | 'object' }>): string[] {
  return owner.kind === 'type' ? [owner.name] : owner.types.map(({ name }) => name);
}
