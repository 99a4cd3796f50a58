import { createContext, Script, type Context } from 'node:vm';
import { Fault } from '../../values/errors.js';
import { HostObject, type Args, type Step, type Value } from '../../values/value.js';
import { REGEX_TIMEOUT_MS } from '../limits.js';
import { asText } from './scalars.js';

let sandbox: { context: Context; script: Script } | undefined;

/** A spec's regular expression. It matches anywhere in a text, unless it is anchored. */
export class Regex extends HostObject {
  readonly typeName = 'RegExp';
  private readonly compiled: RegExp;

  constructor(pattern: string, flags = '') {
    super();
    try {
      this.compiled = new RegExp(pattern, flags);
    } catch (error) {
      throw new Fault('invalid', (error as Error).message);
    }
  }

  static from(value: Value, ignoreCase = false): Regex {
    if (!(value instanceof Regex)) return new Regex(asText(value), ignoreCase ? 'i' : '');
    const { source, flags } = value.compiled;
    return ignoreCase && !flags.includes('i') ? new Regex(source, `${flags}i`) : value;
  }

  get(member: string): Value {
    if (member === 'pattern' || member === 'source') return this.compiled.source;
    throw new Fault('invalid', `a regular expression has no member ${member}`);
  }

  *call(member: string, args: Args): Step {
    const text = asText(args.positional[0] ?? null);
    if (['test', 'hasMatch', 'matches'].includes(member)) return this.match(text) !== null;
    if (['exec', 'match', 'firstMatch', 'search'].includes(member)) return this.match(text);
    throw new Fault('invalid', `a regular expression has no method ${member}`);
  }

  override contents(): Value {
    return String(this.compiled);
  }

  /** The match and its groups, or null. */
  match(text: string): Value[] | null {
    const found = this.use((pattern) => text.match(pattern));
    return found && Array.from(found, (group) => group ?? null);
  }

  /** Only a script can be given a time limit, and backtracking can take for ever. */
  use<T>(work: (pattern: RegExp) => T): T {
    sandbox ??= { context: createContext({}), script: new Script('work()') };
    sandbox.context.work = () => work(this.compiled);
    try {
      return sandbox.script.runInContext(sandbox.context, { timeout: REGEX_TIMEOUT_MS }) as T;
    } catch (error) {
      if ((error as { code?: string }).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      const message = `${String(this.compiled)} took more than ${REGEX_TIMEOUT_MS} ms to match`;
      throw new Fault('invalid', message);
    }
  }
}
