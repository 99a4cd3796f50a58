// Light type inference for one test. It ignores the order of statements: a variable has a type only
// if everything that is assigned to it agrees. Where it cannot tell, it answers null.
import type { Api } from '../../idl/api.js';
import type { Member, Method, Parameter, Type } from '../../idl/model.js';
import { fieldsOfRecord, heardTypes, namesOf, parametersOf } from '../../idl/signatures.js';
import { optionsOf } from '../../idl/types.js';
import type { Expression, Node, NodeOf, Program } from '../../language/ast.js';
import { walk } from '../../language/walk.js';
import {
  isLibraryMethod,
  libraryFunctions,
  memberNamed,
  parameterNamed,
} from '../../library/catalogue/index.js';
import { agreed, describe, fromDeclared, objectOf, type Inferred } from './inferred.js';
import { Scopes, type Source, type Variable } from './scopes.js';

export { describe, type Inferred } from './inferred.js';

const STATIC = { static: true };
/** The library's functions that stand for a constructor. */
const FACTORIES = new Map([
  ['create_realtime_client', 'RealtimeClient'],
  ['create_rest_client', 'RestClient'],
]);
const MOST_DEPTH = 300;
const GIVES_ITEM = /^(first|last|find|firstWhere|lastWhere|pop)$/;
const GIVES_SAME_LIST = /^(filter|where|toList|reversed|sorted|slice|copy)$/;
const VISITS_ITEMS =
  /^(filter|where|find|firstWhere|lastWhere|map|any|some|all|every|none|count|forEach)$/;

export class Inference {
  readonly scopes: Scopes;
  private depth = 0;
  private readonly known = new Map<Node | Variable, Inferred | null>();

  /** `programs` are those of one scenario: helpers, setup, body and hooks. */
  constructor(
    readonly api: Api,
    programs: readonly Program[],
  ) {
    this.scopes = new Scopes(programs);
  }

  typeOf(node: Node): Inferred | null {
    return this.once(node, () => this.infer(node));
  }

  typeOfVariable(variable: Variable): Inferred | null {
    return this.once(variable, () => this.variable(variable));
  }

  /** The API's or the library's members of a value, each with its overloads: what may follow a dot. */
  membersOf(inferred: Inferred | null): ReadonlyMap<string, readonly Member[]> {
    if (inferred?.kind === 'future') return this.membersOf(inferred.result);
    if (inferred?.kind === 'type') return this.api.members(inferred.name, STATIC);
    if (inferred?.kind === 'library') {
      return new Map([...inferred.object.members].map(([name, member]) => [name, [member]]));
    }
    if (inferred?.kind !== 'object') return new Map();
    return new Map(inferred.types.flatMap((type) => [...this.api.members(type)]));
  }

  /** The overloads that a call may mean. A record's fields are not among them. */
  overloadsOf({ callee }: NodeOf<'call'>): readonly Method[] {
    const target = this.typeOf(callee);
    if (target?.kind === 'method') return target.overloads;
    const isBuilt = target?.kind === 'type' && !this.api.isData(target.name);
    return isBuilt ? this.api.methods(target.name, 'constructor', STATIC) : [];
  }

  /** The parameters that an argument may fill, one from each overload that the call could mean. */
  parametersFor(call: NodeOf<'call'>, index: number): Parameter[] {
    const { name } = call.args[index] ?? {};
    const isPositional = call.args.every((arg) => arg.name === undefined);
    return this.overloadsOf(call).flatMap((method) => {
      const parameters = parametersOf(method);
      if (name === undefined) {
        return isPositional && call.args.length <= parameters.length
          ? (parameters[index] ?? [])
          : [];
      }
      if (isLibraryMethod(method)) return parameterNamed(method, name) ?? [];
      const field = parameters
        .map(({ type }) => fieldsOfRecord(this.api, type)?.get(name))
        .find(Boolean);
      return (
        parameters.find((each) => namesOf(each).includes(name)) ??
        (field ? { name, type: field } : [])
      );
    });
  }

  /** What depends on itself is unknown, and so is the end of too long a chain. */
  private once(key: Node | Variable, infer: () => Inferred | null): Inferred | null {
    if (!this.known.has(key) && this.depth < MOST_DEPTH) {
      this.known.set(key, null);
      this.depth++;
      this.known.set(key, infer());
      this.depth--;
    }
    return this.known.get(key) ?? null;
  }

  private infer(node: Node): Inferred | null {
    switch (node.kind) {
      case 'name':
        return this.named(node);
      case 'member':
        return this.member(this.typeOf(node.object), node.name);
      case 'index':
        return node.index.kind === 'range' ? null : this.itemOf(node.object);
      case 'call':
        return this.resultOf(node);
      case 'await':
        return node.all ? null : settled(this.typeOf(node.value));
      case 'literal':
        return typeof node.value === 'string' ? { kind: 'text' } : null;
      case 'template':
        return { kind: 'text' };
      case 'lambda':
        return { kind: 'function', definition: node };
      case 'list':
        return { kind: 'list', item: agreed(node.items.map((item) => this.typeOf(item))) };
      case 'map':
        return {
          kind: 'map',
          entries: new Map(writtenEntries(node).map(({ key, value }) => [key, value])),
        };
      case 'query':
        if (node.op === 'find') return this.itemOf(node.source);
        return node.op === 'filter' ? this.typeOf(node.source) : null;
      default:
        return null;
    }
  }

  private named(node: NodeOf<'name'>): Inferred | null {
    const { api } = this;
    if (this.scopes.mayBeMember(node) && /^[a-z_]/.test(node.name)) return null;
    const variable = this.scopes.variable(node.name, node);
    if (variable) return this.typeOfVariable(variable);
    const name = api.canonical(FACTORIES.get(node.name) ?? node.name);
    if (api.type(name)) return { kind: 'type', name };
    if (api.enum(name)) return { kind: 'enum', name };
    const method = api.functions.get(name) ?? libraryFunctions(api).get(name);
    return method ? { kind: 'method', name, overloads: [method] } : null;
  }

  private variable({ sources, items }: Variable): Inferred | null {
    const given = sources.filter((source) => !isWritten(source, isNull));
    if (items.length === 0) return agreed(given.map((source) => this.source(source)));
    if (!given.every((source) => isWritten(source, isEmptyList))) return null;
    return { kind: 'list', item: agreed(items.map((item) => this.typeOf(item))) };
  }

  private source(source: Source): Inferred | null {
    switch (source.kind) {
      case 'value':
        return this.typeOf(source.value);
      case 'item':
        return this.itemOf(source.of);
      case 'member':
        return this.member(this.typeOf(source.of), source.name);
      case 'parameter':
        return this.parameter(source.of, source.index);
      case 'function':
        return { kind: 'function', definition: source.definition };
      case 'error':
        return objectOf('ErrorInfo');
      case 'unknown':
        return null;
    }
  }

  private itemOf(node: Node): Inferred | null {
    const list = settled(this.typeOf(node));
    return list?.kind === 'list' ? list.item : null;
  }

  private member(of: Inferred | null, name: string): Inferred | null {
    const owner = settled(of);
    if (owner?.kind === 'enum')
      return name === 'values' ? null : { kind: 'constant', enum: owner.name };
    if (owner?.kind === 'list') return /^(first|last)$/.test(name) ? owner.item : null;
    if (owner?.kind === 'map') {
      const value = owner.entries.get(name);
      return value ? this.typeOf(value) : null;
    }
    const members = this.membersNamed(owner, name);
    const [first] = members;
    if (first?.kind === 'field') return fromDeclared(this.api, first.type);
    if (!first || !owner) return null;
    const type = owner.kind === 'object' ? owner.types[0]?.name : describe(owner);
    const overloads = members.filter((member) => member.kind === 'method');
    return { kind: 'method', name: `${type}.${name}`, overloads };
  }

  private membersNamed(owner: Inferred | null, name: string): readonly Member[] {
    if (owner?.kind === 'library') return [memberNamed(owner.object, name) ?? []].flat();
    return this.membersOf(owner).get(name) ?? [];
  }

  private resultOf({ callee }: NodeOf<'call'>): Inferred | null {
    const receiver = callee.kind === 'member' ? settled(this.typeOf(callee.object)) : null;
    if (receiver?.kind === 'list' && callee.kind === 'member') {
      if (GIVES_ITEM.test(callee.name)) return receiver.item;
      return GIVES_SAME_LIST.test(callee.name) ? receiver : null;
    }
    const target = this.typeOf(callee);
    switch (target?.kind) {
      case 'type':
        return objectOf(target.name);
      case 'enum':
        return { kind: 'constant', enum: target.name };
      case 'function':
        return agreed(returnedBy(target.definition).map((value) => this.typeOf(value)));
      case 'method': {
        const result = agreed(
          target.overloads.map(({ returns }) => fromDeclared(this.api, returns)),
        );
        return target.overloads.some(({ async }) => async) ? { kind: 'future', result } : result;
      }
      default:
        return null;
    }
  }

  /** A lambda's parameter has the type that the function or the field it is given to declares. */
  private parameter(lambda: NodeOf<'lambda' | 'function'>, index: number): Inferred | null {
    const call = this.scopes.parentOf(lambda);
    if (call?.kind === 'assign' && call.target.kind === 'member') {
      const [field] = this.membersNamed(this.typeOf(call.target.object), call.target.name);
      return field?.kind === 'field' ? this.heard([field.type], lambda, index) : null;
    }
    if (call?.kind !== 'call') return null;
    const place = call.args.findIndex(({ value }) => value === lambda);
    const { name = '' } = call.args[place] ?? {};
    const { callee } = call;
    if (callee.kind === 'member' && VISITS_ITEMS.test(callee.name) && lambda.params.length === 1) {
      return this.itemOf(callee.object);
    }
    const target = this.typeOf(callee);
    const declared =
      target?.kind === 'type' && name
        ? [this.api.field(target.name, name)?.type ?? []].flat()
        : this.parametersFor(call, place).map(({ type }) => type);
    return this.heard(declared, lambda, index);
  }

  private heard(
    declared: Type[],
    lambda: NodeOf<'lambda' | 'function'>,
    index: number,
  ): Inferred | null {
    const signatures = declared.flatMap(optionsOf).filter((type) => type.kind === 'function');
    const heard = signatures.map((each) => heardTypes(each, lambda.params.length)[index]);
    return agreed(heard.map((type) => fromDeclared(this.api, type)));
  }
}

/** A spec may use a future as its result. */
export function settled(inferred: Inferred | null): Inferred | null {
  return inferred?.kind === 'future' ? inferred.result : inferred;
}

/** The entries of a map whose keys are written out. */
export function writtenEntries(
  map: NodeOf<'map'>,
): { key: string; at: Expression['at']; value: Expression }[] {
  return map.entries.flatMap((entry) =>
    'key' in entry && entry.key.kind === 'literal'
      ? { key: String(entry.key.value), at: entry.key.at, value: entry.value }
      : [],
  );
}

function returnedBy({ body }: NodeOf<'function' | 'lambda'>): Expression[] {
  const values: Expression[] = [];
  walk(body, (node) => {
    if (node.kind === 'return' && node.value) values.push(node.value);
    return node.kind !== 'function' && node.kind !== 'lambda';
  });
  return values;
}

const isNull = (node: Expression): boolean => node.kind === 'literal' && node.value === null;
const isEmptyList = (node: Expression): boolean => node.kind === 'list' && node.items.length === 0;
const isWritten = (source: Source, test: (node: Expression) => boolean): boolean =>
  source.kind === 'value' && test(source.value);
