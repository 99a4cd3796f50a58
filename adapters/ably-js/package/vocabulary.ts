import { existsSync, readFileSync } from 'node:fs';

const INTERFACE = /^export (?:declare )?(?:interface|class) (\w+)[^{]*\{(?:\}|([^]*?)^\})/gm;
const PROPERTY = /^ {2}(?:readonly )?(\w+)\??:/gm;
const OPTION_READ = /(?:options|opts|params|timeouts)\d*\??\.(\w+)/gi;

/** The names that an SDK's typings declare and its code reads. Files are read on first need. */
export class Vocabulary {
  private interfaces: Map<string, Set<string>> | undefined;
  private optionsRead: Set<string> | undefined;

  constructor(
    private readonly entryFile: string,
    private readonly typingsFiles: readonly string[],
  ) {}

  /** Undefined if the typings have none of these types. */
  declares(types: readonly string[], property: string): boolean | undefined {
    const known = types.flatMap((type) => this.declared().get(type) ?? []);
    return known.length > 0 ? known.some((names) => names.has(property)) : undefined;
  }

  /** Some options work, and are left out of the typings. */
  readsOption(name: string): boolean {
    this.optionsRead ??= captures(readFileSync(this.entryFile, 'utf8'), OPTION_READ);
    return this.optionsRead.has(name);
  }

  /** Whether a string in the SDK's code ends in these words. */
  endsMessage(words: string): boolean {
    const code = readFileSync(this.entryFile, 'utf8');
    return ['"', "'", '`'].some((quote) => code.includes(words + quote));
  }

  /** Whether some method takes it in its options or query. */
  hasOption(name: string): boolean {
    const types = [...this.declared().keys()].filter((type) => /(Options|Params)$/.test(type));
    return this.declares(types, name) ?? this.readsOption(name);
  }

  private declared(): Map<string, Set<string>> {
    this.interfaces ??= new Map(
      this.typingsFiles
        .filter((file) => existsSync(file))
        .flatMap((file) => [...readFileSync(file, 'utf8').matchAll(INTERFACE)])
        .map(([, name = '', body = '']) => [name, captures(body, PROPERTY)]),
    );
    return this.interfaces;
  }
}

function captures(text: string, pattern: RegExp): Set<string> {
  return new Set(Array.from(text.matchAll(pattern), ([, name = '']) => name));
}
