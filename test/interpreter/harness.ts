import { Interpreter } from '../../src/interpreter/interpreter.js';
import { parseBlock } from '../../src/language/parse.js';
import { Fault, Raised } from '../../src/values/errors.js';
import { Future } from '../../src/values/future.js';
import { Callable, Dict, EnumValue, HostObject, positional } from '../../src/values/value.js';

/** A host with a queue of timers for a world. Waiting runs the queue, so nothing ever yields. */
class FakeHost {
  time = 1000;
  frozen = false;
  sent = false;
  fault;
  timers = [];
  seed = 1;

  constructor(public sources) {}

  now = () => this.time;
  random = () => (this.seed = (this.seed * 48271) % 2147483647) / 2147483647;
  fail = (fault) => void (this.fault ??= fault);
  hasUndelivered = () => this.sent;
  freezeTime = () => void (this.frozen = true);

  invoke(callback, args) {
    return unwrap(this.spawn(callback.call(positional(...args))));
  }

  spawn(step) {
    const future = new Future();
    try {
      future.resolve(step.next().value);
    } catch (error) {
      if (!(error instanceof Raised)) this.fail(error);
      future.reject(error);
    }
    return future;
  }

  after(ms, action) {
    this.timers.push({ at: this.time + ms, action });
    this.timers.sort((a, b) => a.at - b.at);
  }

  runFor(ms, future?) {
    const end = this.time + ms;
    while (!future?.outcome && this.timers[0]?.at <= end) {
      const timer = this.timers.shift();
      this.time = timer.at;
      timer.action();
    }
    if (!future?.outcome) this.time = end;
    this.sent = false;
  }

  *finishes(future, ms = 60_000) {
    this.runFor(this.frozen ? 0 : ms, future);
    return future.outcome !== null;
  }

  *wait(future, what, ms) {
    if (yield* this.finishes(future, ms)) return unwrap(future);
    throw new Fault('failed', `${what} did not finish`);
  }

  *sleep(ms) {
    this.runFor(this.frozen ? 0 : ms);
  }

  *advance(ms) {
    this.runFor(ms);
  }

  *settle() {
    this.runFor(0);
  }

  *drain() {
    this.runFor(0);
  }

  *deliver() {
    if (this.sent) this.runFor(0);
  }

  sourceText({ file, span: [line, column, endLine, endColumn] }) {
    const text = this.sources[file].split('\n')[line - 1];
    return text.slice(column - 1, line === endLine ? endColumn - 1 : undefined);
  }
}

function unwrap({ outcome }) {
  if (outcome.ok) return outcome.value;
  throw outcome.error;
}

/** Stands in for an SDK object: it has a state, and swallows what its listeners throw. */
class Lamp extends HostObject {
  typeName = 'Lamp';
  state = 'off';
  listeners = new Set<Callable>();

  constructor(private host) {
    super();
  }

  get(member) {
    if (member === 'listenerCount') return this.listeners.size;
    return this[member] ?? null;
  }

  *call(member, { positional: [first, second] }) {
    const { host } = this;
    const future = new Future();
    if (member === 'on') this.listeners.add(first);
    else if (member === 'off') this.listeners.delete(first);
    else if (member === 'send') this.send(first, second ?? 0);
    else if (member === 'dim') host.after(10, () => future.resolve(first));
    else if (member === 'blow')
      host.after(10, () => future.reject(new Raised(new Dict([['code', 7]]), 'blown')));
    else throw new Fault('failed', `no ${member}`);
    return member === 'dim' || member === 'blow' ? future : null;
  }

  send(states, ms) {
    this.host.sent ||= ms === 0;
    for (const state of states) {
      this.host.after(ms, () => {
        this.state = state;
        const change = new Dict([['current', state]]);
        for (const listener of [...this.listeners])
          this.host.spawn(listener.call(positional(change)));
      });
    }
  }
}

/** Runs `code` as test.md, after `helper` as helper.md. */
export function run(code, { helper = '', ...options }: any = {}) {
  const sources = { 'helper.md': helper, 'test.md': code };
  const programs = Object.entries(sources).map(([file, text]) => {
    const parsed = parseBlock({ file, text, line: 1, column: 1 });
    if ('error' in parsed) throw new Error(`${parsed.error.span}: ${parsed.error.message}`);
    return parsed.program;
  });
  const host = new FakeHost(sources);
  const names = new Map<string, any>([
    ['lamp', new Lamp(host)],
    ['error', new EnumValue('Level', 'error', 1)],
    ['BRIGHT', new EnumValue('Mode', 'BRIGHT', 4)],
  ]);
  const globals = {
    lookup: (name) => names.get(name),
    names: () => names.keys(),
    isType: () => undefined,
  };
  const interpreter = new Interpreter(host as any, globals, options);
  for (const program of programs) {
    const { outcome } = host.spawn(interpreter.run(program));
    if (!outcome.ok) host.fail(outcome.error);
  }
  const { fault } = host;
  const status = !fault
    ? 'passed'
    : fault instanceof Raised
      ? 'raised'
      : (fault.status ?? fault.stack);
  return { status, fault, interpreter, programs };
}
