// Finds what a run would refuse in the language's own values, where their kind can be told.
import type { Span } from '../diagnostics/diagnostic.js';
import type { Api } from '../idl/api.js';
import { readableNames, unknownName } from '../idl/names.js';
import { hasMethod } from '../interpreter/methods/index.js';
import { property } from '../interpreter/operations/members.js';
import type { Node, NodeOf } from '../language/ast.js';
import { walk } from '../language/walk.js';
import type { Unknown } from './api-names.js';
import { settled, type Inference } from './inference/index.js';

/** A value of each kind, to ask the interpreter about. */
export const SAMPLES = new Map<string | undefined, { sample: string | number[]; called: string }>([
  ['text', { sample: 'a', called: 'a string' }],
  ['list', { sample: [0], called: 'a list' }],
]);

export function unknownInValues(node: Node, inference: Inference): Unknown[] {
  if (node.kind === 'member') return memberOfValue(node, inference);
  if (node.kind === 'query' && !node.variable) return namesInQuery(node, inference);
  const isEquality = node.kind === 'binary' && (node.op === '==' || node.op === '!=');
  return isEquality ? enumsCompared(node, inference) : [];
}

function memberOfValue({ object, name, at }: NodeOf<'member'>, inference: Inference): Unknown[] {
  const kind = SAMPLES.get(inference.typeOf(object)?.kind);
  if (!kind || hasMethod(kind.sample, name) || property(kind.sample, name) !== undefined) return [];
  return [certain('unknown-member', name, at, `${kind.called} has no member ${name}`)];
}

/** In `ANY frames WHERE acton == 1`, a bare name is a member of the item, or a variable. */
function namesInQuery({ source, condition }: NodeOf<'query'>, inference: Inference): Unknown[] {
  const list = settled(inference.typeOf(source));
  const item = list?.kind === 'list' ? list.item : null;
  let known: string[] = [];
  if (item?.kind === 'map') known = [...item.entries.keys()];
  if (item?.kind === 'object')
    known = readableNames(
      inference.api,
      item.types.map(({ name }) => name),
    );
  const found: Unknown[] = [];
  walk([condition], (node) => {
    if (node.kind === 'query') return false;
    if (node.kind !== 'name' || known.includes(node.name) || !/^[a-z]/.test(node.name)) return true;
    const parent = inference.scopes.parentOf(node);
    if (
      inference.scopes.variable(node.name, node) ||
      (parent?.kind === 'call' && parent.callee === node)
    )
      return true;
    const { message, isSlip } = unknownName('the item', 'member', node.name, known);
    if (isSlip) found.push(certain('unknown-member', node.name, node.at, message));
    return true;
  });
  return found;
}

function enumsCompared({ left, right, at }: NodeOf<'binary'>, inference: Inference): Unknown[] {
  const [a, b] = [left, right].map((side) => settled(inference.typeOf(side)));
  if (a?.kind !== 'constant' || b?.kind !== 'constant') return [];
  const { api } = inference;
  if (embeds(api, a.enum, b.enum) || embeds(api, b.enum, a.enum)) return [];
  const message = `${a.enum} and ${b.enum} are different enums, so their members are never equal`;
  return [certain('unknown-constant', null, at, message)];
}

function embeds(api: Api, outer: string, inner: string): boolean {
  const names = api.enum(outer)?.members.map(({ name }) => name) ?? [];
  return api.enum(inner)?.members.every(({ name }) => names.includes(name)) ?? true;
}

function certain(rule: Unknown['rule'], name: string | null, span: Span, message: string): Unknown {
  return { rule, name, span, message, isSlip: false, isCertain: true };
}
