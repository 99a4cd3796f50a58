// Injected into the bundle, so that the runner and its libraries keep real timers in a worker whose
// globals an in-process adapter has replaced for the SDK.
export {
  clearImmediate,
  clearInterval,
  clearTimeout,
  setImmediate,
  setInterval,
  setTimeout,
} from 'node:timers';
