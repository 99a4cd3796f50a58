import { didYouMean, isSlipOf } from '../../diagnostics/nearest.js';
import { Fault } from '../../values/errors.js';
import { Callable, HostObject, type Args, type Step, type Value } from '../../values/value.js';
import type { Runtime } from '../runtime.js';
import { Call, finish, synonyms, type Native } from '../operations/native.js';

export interface NamespaceDefinition {
  /** `Name(…)`. */
  construct?: Native;
  constants?: Record<string, Value>;
  functions?: Record<string, Native>;
}

/** A built-in name with members, such as `Duration`. */
export class Namespace extends HostObject {
  private readonly constants: Map<string, Value>;
  private readonly functions: Map<string, Native>;

  constructor(
    readonly typeName: string,
    private readonly definition: NamespaceDefinition,
    private readonly runtime: Runtime,
  ) {
    super();
    this.constants = synonyms(definition.constants ?? {});
    this.functions = synonyms(definition.functions ?? {});
  }

  get(member: string): Value {
    return this.constants.get(member) ?? this.functionNamed(member);
  }

  call(member: string, args: Args): Step {
    return this.functionNamed(member).call(args);
  }

  override invoke(args: Args): Step {
    const { construct } = this.definition;
    return construct ? bind(this.typeName, construct, this.runtime).call(args) : super.invoke(args);
  }

  private functionNamed(member: string): Callable {
    const name = `${this.typeName}.${member}`;
    const native = this.functions.get(member);
    if (native) return bind(name, native, this.runtime);
    const hint = didYouMean(member, [...this.constants.keys(), ...this.functions.keys()]);
    throw new Fault('invalid', `unknown name ${name}${hint}`);
  }
}

/** Built-ins take named arguments in the order written, so only a near miss of these is a mistake. */
const USUAL_PARAMETERS = ['length', 'message', 'separator', 'timeout'];

export function bind(name: string, native: Native, runtime: Runtime): Callable {
  return new Callable(name, function* (args) {
    for (const given of args.named.keys()) {
      const meant = USUAL_PARAMETERS.find((each) => isSlipOf(given, each));
      if (meant)
        throw new Fault('invalid', `${name} has no parameter ${given}; did you mean ${meant}?`);
    }
    const result = yield* finish(native(new Call(name, args, runtime)));
    runtime.spendOn(result);
    return result;
  });
}
