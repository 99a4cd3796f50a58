import type { Listener } from '../../mocks/network.js';
import type { Trace } from '../../mocks/trace.js';
import type { Sdk } from '../adapter/sdk.js';
import type { Host } from '../interpreter/host.js';
import type { ProxyClient } from '../proxy/client.js';
import type { Future } from '../values/future.js';
import type { Step, Value } from '../values/value.js';

/** The services behind the integration and proxy tiers. */
export interface Backend {
  /** Sends a spec's own HTTP request, such as one that provisions an app. */
  request(
    method: string,
    url: string,
    headers: Record<string, string>,
    body: string | null,
  ): Promise<{ status: number; headers: Record<string, string>; body: string }>;
  /** False if they are in memory, on the test's virtual clock. */
  readonly realTime: boolean;
  /** A client of the proxy's control API. */
  proxy(): Promise<ProxyClient>;
  /** Where a proxy session must forward to, for a host that a spec names. */
  proxyTarget(host: string): Promise<{ host: string; insecure: boolean }>;
  /** Sets the sandbox's clock ahead of the client's. */
  setClockSkew(ms: number): Promise<void>;
  /** Waits on the clock that the services run on. */
  sleep(ms: number): Promise<void>;
  /** This test's own ports: each leads to the real one of its proxy session, or as yet nowhere. */
  readonly ports: Map<number, number | null>;
}

/** All that the library may use of one test's world. */
export interface LibraryContext {
  host: Host;
  sdk: Sdk;
  trace: Trace;
  /** Takes over the SDK's dials. */
  listen(listener: Listener): void;
  /** Says that the spec sent something through a mock, to be delivered before the next check. */
  sent(): void;
  /** Runs `step`, which sends through the proxy. The SDK gets nothing until the spec has gone on. */
  sending(step: Step): Step;
  /** Work on Node's own event loop, which the test's clock waits for. */
  external(work: Promise<Value>): Future;
  /** An answer of the backend, during which the test's clock goes on. */
  fromBackend(work: Promise<Value>): Future;
  /** Runs `release` when the test ends, passed or not. */
  onEnd(release: () => void | Promise<void>): void;
  /** Reads a fixture. Throws an `invalid` Fault if it is missing or outside the spec repository. */
  readFixture(path: string): string;
  /** `PROTOCOL`. */
  variant: string | null;
  /** Null in the unit tier. */
  backend: Backend | null;
}
