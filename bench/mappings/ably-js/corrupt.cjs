// What the statements in corruptions.yaml call. It is pasted into the copy of the SDK.
// A value is corrupt only for a reader outside the SDK. So the SDK goes on working, and a test can
// fail only because the adapter passed the value on.

function readFromOutside(below) {
  const { prepareStackTrace, stackTraceLimit } = Error;
  Object.assign(Error, { prepareStackTrace: (_error, frames) => frames, stackTraceLimit: 10 });
  const holder = {};
  Error.captureStackTrace(holder, below);
  const caller = holder.stack.map((frame) => frame.getFileName()).find(Boolean);
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  return !caller?.startsWith(__dirname);
}

function spoil(value) {
  if (typeof value === 'boolean') return !value;
  if (typeof value === 'number') return value + 7;
  if (Array.isArray(value)) return value.length > 0 ? value.slice(1) : ['corrupt'];
  if (value instanceof Map || value instanceof Set)
    return new value.constructor([...value].slice(1));
  return typeof value === 'object' && value !== null ? {} : 'corrupt';
}

const ownerOf = (type, name) =>
  Object.hasOwn(type, name) || !type.prototype ? type : type.prototype;

function wrap(type, name, forOutsider) {
  const owner = ownerOf(type, name);
  const method = owner[name];
  if (typeof method !== 'function') throw new Error(`there is no method ${name} to corrupt`);
  owner[name] = function wrapper(...args) {
    const call = () => method.apply(this, args);
    return readFromOutside(wrapper) ? forOutsider(call) : call();
  };
}

/** Corrupts a field of a class's instances. */
exports.field = (type, name, change = spoil) => {
  const held = new WeakMap();
  function get() {
    return readFromOutside(get) ? change(held.get(this)) : held.get(this);
  }
  function set(value) {
    held.set(this, value);
    Object.defineProperty(this, name, { get, set, enumerable: true, configurable: true });
  }
  Object.defineProperty(type.prototype, name, { get, set, configurable: true });
};

/** Changes what the SDK passes to a method of its own, which is how it emits a value. */
exports.argument = (type, method, change) => {
  const original = type.prototype[method];
  type.prototype[method] = function (...args) {
    change(...args);
    return original.apply(this, args);
  };
};

/** Corrupts what a method or a static gives. */
exports.result = (type, name, change = spoil) =>
  wrap(type, name, (call) => {
    const value = call();
    return value instanceof Promise ? value.then(change) : change(value);
  });

/** Makes a method do nothing. */
exports.skip = (type, name) => wrap(type, name, () => undefined);
