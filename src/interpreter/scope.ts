import type { Value } from '../values/value.js';

interface Variable {
  value: Value;
  /** For a top-level variable, the files whose top-level code has assigned it. */
  files?: Set<string>;
}

/** The variables of a test, of one call of a function, or of one turn of a loop. */
export class Scope {
  private readonly variables = new Map<string, Variable>();
  /** The test's or the function's scope, which is this one unless it is a turn of a loop. */
  private readonly home: Scope;

  constructor(
    private readonly parent: Scope | null = null,
    /** For a turn of a loop: the names that first appeared in any of its turns. */
    private readonly loopNames: Set<string> | null = null,
  ) {
    this.home = parent && loopNames ? parent.home : this;
  }

  get isInFunction(): boolean {
    return this.home.parent !== null;
  }

  get(name: string): Value | undefined {
    return this.find(name)?.value;
  }

  names(): string[] {
    return [...this.variables.keys(), ...(this.parent?.names() ?? [])];
  }

  /** A parameter: it hides any outer variable of that name. */
  define(name: string, value: Value): void {
    this.variables.set(name, { value });
  }

  /** A loop's variable: it hides an outer variable, and if there is none it outlives the loop. */
  defineForTurn(name: string, value: Value, file: string): void {
    if (this.find(name) && !this.isFromEarlierTurn(name)) this.define(name, value);
    else this.create(name, value, file);
  }

  /**
   * Updates the nearest variable of that name, or else makes one. A function cannot update a
   * top-level variable of another file, so a helper's `client` never replaces the test's.
   */
  assign(name: string, value: Value, file: string): void {
    const variable = this.find(name);
    const foreign = this.isInFunction && variable?.files?.has(file) === false;
    if (!variable || foreign || this.isFromEarlierTurn(name)) return this.create(name, value, file);
    variable.value = value;
    variable.files?.add(file);
  }

  private find(name: string): Variable | undefined {
    return this.variables.get(name) ?? this.parent?.find(name);
  }

  /** Each turn gets its own copy of such a variable, which its lambdas keep. */
  private isFromEarlierTurn(name: string): boolean {
    if (!this.loopNames || this.variables.has(name)) return false;
    return this.loopNames.has(name) || (this.parent?.isFromEarlierTurn(name) ?? false);
  }

  private create(name: string, value: Value, file: string): void {
    this.publish(name, this.home.parent ? { value } : { value, files: new Set([file]) });
  }

  private publish(name: string, variable: Variable): void {
    this.variables.set(name, variable);
    if (!this.loopNames) return;
    this.loopNames.add(name);
    this.parent?.publish(name, variable);
  }
}
