// What the code around an expression asks for: the names of arguments and fields, and enums.
import { CompletionItemKind } from 'vscode-languageserver';
import { settled, writtenEntries, type Inference } from '../../checker/inference/index.js';
import type { Parameter, Type } from '../../idl/model.js';
import { enumOf } from '../../idl/names.js';
import { fieldsOfRecord, namesOf, parametersOf } from '../../idl/signatures.js';
import { optionsOf, showType } from '../../idl/types.js';
import type { Node, NodeOf } from '../../language/ast.js';
import { isLibraryMethod, libraryObjectOf } from '../../library/catalogue/index.js';
import type { Entry } from './entry.js';
import { memberEntry } from './members.js';

/** The types that the value of this expression may be declared with. */
function expectedTypes(node: Node, inference: Inference): Type[] {
  const { api, scopes } = inference;
  const parent = scopes.parentOf(node);
  switch (parent?.kind) {
    case 'call': {
      const index = parent.args.findIndex(({ value }) => value === node);
      if (index < 0) return [];
      const { name } = parent.args[index]!;
      const record = recordBuiltBy(parent, inference);
      if (!record) return inference.parametersFor(parent, index).map(({ type }) => type);
      return name === undefined ? [record] : [api.field(record, name)?.type ?? []].flat();
    }
    case 'list':
      return expectedTypes(parent, inference)
        .flatMap(optionsOf)
        .map((type) => (type.kind === 'list' ? type.of : type));
    case 'map': {
      const key = writtenEntries(parent).find(({ value }) => value === node)?.key ?? '';
      return expectedTypes(parent, inference).flatMap(
        (type) => fieldsOfRecord(api, type)?.get(key) ?? [],
      );
    }
    case 'binary': {
      const other = settled(inference.typeOf(parent.left === node ? parent.right : parent.left));
      const item = other?.kind === 'list' ? other.item : other;
      return item?.kind === 'constant' ? [{ kind: 'named', name: item.enum }] : [];
    }
    default:
      return [];
  }
}

export function expectedEnums(node: Node, inference: Inference): string[] {
  const enums = expectedTypes(node, inference).flatMap((type) => enumOf(inference.api, type) ?? []);
  return [...new Set(enums)];
}

/** The names that a call's arguments, or a map's keys, may have. */
export function keyEntries(holder: NodeOf<'call' | 'map'>, inference: Inference): Entry[] {
  const fieldsOf = (type: Type): Entry[] => fieldEntries(type, inference);
  if (holder.kind === 'map') return expectedTypes(holder, inference).flatMap(fieldsOf);
  const record = recordBuiltBy(holder, inference);
  if (record) return fieldsOf(record);
  const overloads = inference.overloadsOf(holder);
  const [first] = overloads;
  if (isLibraryMethod(first)) {
    const made = first.returns && libraryObjectOf(first.returns);
    return first.parameters.map((each) => ({
      ...parameterEntry(each),
      about: [made?.members.get(each.name)?.about ?? ''],
    }));
  }
  const parameters = overloads.flatMap(parametersOf);
  return [
    ...parameters.filter((each) => namesOf(each).length > 0).map(parameterEntry),
    ...parameters.flatMap(({ type }) => fieldsOf(type)),
  ];
}

function recordBuiltBy(
  call: NodeOf<'call'>,
  inference: Inference,
): Extract<Type, { kind: 'named' }> | null {
  const target = inference.typeOf(call.callee);
  const isRecord = target?.kind === 'type' && inference.api.isData(target.name);
  return isRecord ? { kind: 'named', name: target.name } : null;
}

function fieldEntries(type: Type, { api }: Inference): Entry[] {
  return optionsOf(type).flatMap((option) => {
    if (option.kind === 'record') return option.fields.map(parameterEntry);
    if (option.kind !== 'named' || !fieldsOfRecord(api, option)) return [];
    return [...api.members(option).values()]
      .filter(([member]) => member?.kind === 'field')
      .map((members) => memberEntry(api, [option.name], members));
  });
}

function parameterEntry(parameter: Parameter): Entry {
  const name = namesOf(parameter)[0] ?? '';
  const fallback = parameter.default ?? parameter.apiDefault;
  return {
    name,
    kind: CompletionItemKind.Property,
    declaration: `${name}: ${showType(parameter.type)}${fallback ? ` default ${fallback}` : ''}`,
    points: parameter.points,
  };
}
