/** The limits of one test. docs/running.md lists them. */
export const LIMITS = {
  /** How long an AWAIT with no timeout of its own may take, on the test's clock. */
  awaitMs: { unit: 60_000, online: 30_000 },
  /** Real time for one scenario, unless `--timeout` sets it. */
  scenarioMs: { virtual: 15_000, wall: 180_000 },
  /** Deliveries, timers and resumptions in one scenario on virtual time. */
  events: 100_000,
  /** Connections that the SDK may open while the virtual clock stands still. */
  dialsAtOnce: 100,
  /** HTTP errors that the SDK may get from the sandbox and the proxy in one scenario. */
  errorAnswers: 200,
  /** How long a worker may go without a sign of life before it counts as spinning. */
  silenceMs: 10_000,
  /** From 2 GB up, V8 keeps its built-ins near the code that calls them, which is a tenth faster. */
  heapMb: 2200,
  /** Half of Node's default. More only adds to the peak of memory. */
  youngHeapMb: 24,
  wireEvents: 200,
  traceEvents: 4_000,
  wireTextLength: 2_000,
} as const;
