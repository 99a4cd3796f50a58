import type { Expression } from '../../language/ast.js';
import { HostObject, type Step, type Value } from '../../values/value.js';
import { evaluate } from '../evaluator.js';
import { relate } from '../expressions/operators.js';
import { ownMember } from '../operations/members.js';
import type { Frame } from '../runtime.js';
import { refuseUnknownConstants } from './constants.js';
import { holds } from './condition.js';

/** Something that has a `state` and emits its changes. */
export interface Subject {
  node: Expression;
  emitter: HostObject;
  history: Value[];
}

type Test = () => Step<boolean>;

/** The condition of an AWAIT_STATE, which is judged by the states that events have reported. */
export class StateCondition {
  readonly subjects: Subject[] = [];
  /** Whether part of it is about something other than a state. */
  hasOtherParts = false;
  holds!: Test;

  private constructor(private readonly frame: Frame) {}

  static *prepare(node: Expression, frame: Frame): Step<StateCondition> {
    const condition = new StateCondition(frame);
    condition.holds = yield* condition.compile(node);
    return condition;
  }

  /** Reads the states afresh. */
  holdsNow(): Step<boolean> {
    for (const { emitter, history } of this.subjects) {
      const state = emitter.get('state');
      if (!relate('==', state, history.at(-1) ?? null)) history.push(state);
    }
    return this.holds();
  }

  private *compile(node: Expression): Step<Test> {
    const { frame } = this;
    if (node.kind === 'unary' && node.op === 'not') {
      const operand = yield* this.compile(node.operand);
      return function* () {
        return !(yield* operand());
      };
    }
    if (node.kind === 'binary') {
      const { op } = node;
      if (op === 'and' || op === 'or') {
        const left = yield* this.compile(node.left);
        const right = yield* this.compile(node.right);
        return function* () {
          const first = yield* left();
          return first === (op === 'or') ? first : yield* right();
        };
      }
      if (op === '==' || op === '!=' || op === 'in') {
        const subject = yield* this.subjectOf(node.left);
        if (subject) {
          const wanted = yield* evaluate(node.right, frame);
          refuseUnknownConstants(subject.history.at(-1) ?? null, node.right, frame);
          return function* () {
            return relate(op, subject.history.at(-1) ?? null, wanted) === true;
          };
        }
      }
    }
    this.hasOtherParts = true;
    return function* () {
      return yield* holds(node, frame);
    };
  }

  private *subjectOf(node: Expression): Step<Subject | null> {
    const emitter = yield* this.emitterOf(node);
    if (!(emitter instanceof HostObject)) return null;
    const known = this.subjects.find((subject) => subject.emitter === emitter);
    if (known) return known;
    const subject = { node, emitter, history: [emitter.get('state')] };
    if (subject.history[0] === null) return null;
    this.subjects.push(subject);
    return subject;
  }

  /** `X.state` or just `X`. A `connection` that nothing defines is `client.connection`. */
  private *emitterOf(node: Expression): Step {
    const object = node.kind === 'member' && node.name === 'state' ? node.object : node;
    const { scope } = this.frame;
    if (object.kind === 'name' && object.name === 'connection' && !scope.get('connection')) {
      const implied = ownMember(scope.get('client') ?? null, 'connection');
      if (implied) return implied;
    }
    const isPlain = object !== node || object.kind === 'name' || object.kind === 'member';
    return isPlain ? yield* evaluate(object, this.frame) : null;
  }
}
