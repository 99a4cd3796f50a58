// The types of parser.generated.js, which scripts/build-idl.js compiles from grammar.peggy.
import type { Field, Method, NamedType } from './model.js';

type Unlabelled<T> = Omit<T, 'points'>;
type Embeds = { kind: 'embeds'; type: NamedType };

/** Each Parameter in these also has the `offset` at which it starts. */
export interface Rules {
  Header:
    | Unlabelled<Method>
    | {
        kind: 'class' | 'interface' | 'enum';
        name: string;
        typeParameters: string[];
        supertypes: NamedType[];
      };
  ClassLine: Embeds | Unlabelled<Field> | Unlabelled<Method>;
  EnumLine: Embeds | { kind: 'constant'; name: string; text?: string; code: number | null };
}

export class SyntaxError extends Error {
  found: string | null;
  location: { start: { offset: number; line: number; column: number } };
}

export function parse<R extends keyof Rules>(text: string, options: { startRule: R }): Rules[R];
