// The facts about Ably's API, as plain data. `uts-runner idl` prints a Model.
import type { Diagnostic } from '../diagnostics/diagnostic.js';

export type Type = { nullable?: true } & (
  | { kind: 'named'; name: string; arguments?: Type[] }
  | { kind: 'list'; of: Type }
  | { kind: 'map'; key: Type; value: Type }
  | { kind: 'tuple'; items: Type[] }
  | { kind: 'union'; options: Type[] }
  | { kind: 'function'; parameters: Parameter[]; returns: Type | null; async: boolean }
  | { kind: 'record'; fields: Parameter[] }
  /** `'updated'` */
  | { kind: 'text'; text: string }
  /** `.GET`, a member of an enum that is written in place. A Model names such enums. */
  | { kind: 'symbol'; name: string }
  /** The IDL leaves it to the platform. */
  | { kind: 'unknown' }
);

export type NamedType = Extract<Type, { kind: 'named' }>;

interface Defaults {
  /** As the IDL writes it: `15s`. */
  default?: string;
  /** What the service assumes, so that an SDK need not send it. */
  apiDefault?: string;
}

export interface Parameter extends Defaults {
  /** Null where the IDL gives only a type. */
  name: string | null;
  type: Type;
  optional?: true;
  variadic?: true;
  points?: string[];
}

export interface Declaration {
  name: string;
  /** The clauses that it is labelled with. `RSC*` stands for all with that prefix. */
  points: string[];
  internal?: true;
  /** In the `file` of its type. Absent for what ships with the runner. */
  line?: number;
  /** Stated by supplement.idl, and not by a features spec. */
  supplement?: true;
}

export interface Field extends Declaration, Defaults {
  kind: 'field';
  type: Type;
  static?: true;
  readonly?: true;
}

/** One overload. A constructor is a static method named `constructor`. */
export interface Method extends Declaration {
  kind: 'method';
  parameters: Parameter[];
  returns: Type | null;
  /** Whether its result comes from I/O. */
  async: boolean;
  static?: true;
  /** In the supplement: it takes the place of the features spec's overloads. */
  replaces?: true;
}

export type Member = Field | Method;

export interface TypeDefinition extends Declaration {
  kind: 'class' | 'interface';
  typeParameters: string[];
  /** The types that it extends or embeds. */
  supertypes: NamedType[];
  members: Member[];
  file?: string;
}

export interface EnumMember extends Declaration {
  /** Its number on the wire. A flag's code is its bit's value, so that codes can be or-ed. */
  code: number | null;
  /** Its text on the wire, if the IDL writes it as a string. */
  text?: string;
}

export interface EnumDefinition extends Declaration {
  embeds: string[];
  members: EnumMember[];
  file?: string;
}

/** What one features spec declares, or several together. */
export interface Model {
  types: TypeDefinition[];
  enums: EnumDefinition[];
  /** Functions that specs call with no receiver. */
  functions: Method[];
  /** One for each line that could not be read. */
  warnings: Diagnostic[];
}
