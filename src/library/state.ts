import type { Value } from '../values/value.js';
import type { LibraryContext } from './context.js';
import { Installation } from './mocks/installation.js';
import { native, type Signature } from './native.js';
import type { SpecFacts } from './spec-facts.js';

/** What the library's names share during one test. */
export class LibraryState {
  readonly mocks: Installation;
  /** Whether the newest client was told which protocol to use. */
  protocolChosen = false;
  /** Whether realtime clients stand in for REST ones, in the tests of another file. */
  realtimeForRest = false;
  /** The msgpack bodies that a spec may read as JSON, since it did not choose the protocol. */
  readonly readableAsJson = new WeakSet<Uint8Array>();
  /** The first key of the app that the test provisioned. */
  apiKey: string | null = null;

  constructor(
    readonly context: LibraryContext,
    readonly spec: SpecFacts,
  ) {
    this.mocks = new Installation(context, spec);
  }
}

/** Names, each with the means to make its value when a test first uses it. */
export type Table = Record<string, Maker>;

export interface Maker {
  (library: LibraryState): Value;
  /** For a function. Its several names share this. */
  signature?: (library: LibraryState) => Signature;
}

/** A table of functions. A key may list several names of one function. */
export function functions(
  definitions: Record<string, (library: LibraryState) => Signature>,
): Table {
  return Object.fromEntries(
    Object.entries(definitions).flatMap(([names, define]) =>
      names.split(' ').map((name) => {
        const make: Maker = (library) => native(name, define(library));
        return [name, Object.assign(make, { signature: define })];
      }),
    ),
  );
}
