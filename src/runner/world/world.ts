import type { Adapter, AdapterHost, Feature } from '../../adapter/adapter.js';
import { Sdk } from '../../adapter/sdk.js';
import type { Location } from '../../diagnostics/diagnostic.js';
import { currentApi } from '../../idl/current.js';
import type { LibraryContext } from '../../library/context.js';
import { SecretMask } from '../../results/mask.js';
import { Fault } from '../../values/errors.js';
import { seededRandom } from '../../values/random.js';
import type { Backends } from '../backend/backends.js';
import type { BackendLink } from '../backend/link.js';
import type { Tracer } from '../tracer.js';
import { asFault } from './fibers.js';
import { Pump } from './pump.js';
import { TestHost } from './test-host.js';
import { WireLog } from './wire-log.js';

export interface WorldOptions {
  adapter: Adapter;
  seed: number;
  variant: string | null;
  /** Null in the unit tier, which has only mocks. */
  backends: Backends | null;
  /** Milliseconds of real time. */
  timeout?: number;
  tracer?: Tracer;
  sourceText(location: Location): string;
  readFixture(path: string): string;
}

/** Everything that one scenario may touch. Nothing in it outlives `release`. */
export class World {
  readonly pump: Pump;
  readonly host: TestHost;
  readonly sdk: Sdk;
  readonly wire: WireLog;
  /** The options that the scenario has set and the SDK ignores. */
  readonly ignoredOptions = new Set<string>();
  readonly backend: BackendLink | null;
  private readonly releases: (() => void | Promise<void>)[] = [];

  constructor(private readonly options: WorldOptions) {
    const { adapter, backends, seed, timeout, tracer } = options;
    this.pump = new Pump(
      adapter,
      backends?.plan.realTime ? 'wall' : 'virtual',
      backends !== null,
      timeout,
    );
    this.host = new TestHost(this.pump, seededRandom(~seed), options.sourceText);
    this.sdk = new Sdk(
      adapter,
      () => this.host.noteSdkCall(),
      () => this.host.deliverSent(),
    );
    this.wire = new WireLog(this.pump.clock, tracer?.traffic.bind(tracer));
    if (tracer) tracer.elapsed = () => this.wire.elapsed();
    const backend = (this.backend = backends && backends.link(this.pump.serviceClock, seed));
    if (backend) {
      const fail = (error: unknown): void => this.host.fail(asFault(error));
      this.pump.network.listener = (dial) =>
        backend.connect(dial, this.wire.trace, fail).catch(fail);
    }
  }

  begin(needs: readonly Feature[]): void {
    this.options.adapter.begin(this.adapterHost(), {
      seed: this.options.seed,
      now: this.pump.clock.now,
      needs,
      ...(this.options.tracer?.wantsLog && { log: true }),
    });
  }

  libraryContext(): LibraryContext {
    const { host, sdk, pump, options } = this;
    return {
      host,
      sdk,
      trace: this.wire.trace,
      listen: (listener) => (pump.network.listener = listener),
      sent: () => host.noteSent(),
      sending: (step) => host.sending(step),
      external: (work) => pump.external(work),
      fromBackend: (work) => pump.fromBackend(work),
      onEnd: (release) => this.releases.push(release),
      readFixture: options.readFixture,
      variant: options.variant,
      backend: this.backend,
    };
  }

  /** Hides the keys and tokens met so far. The unit tier's are the spec's own text, and stay. */
  secretMask(overheard: string[] = []): (text: string) => string {
    if (!this.backend) return (text) => text;
    const secrets = new SecretMask();
    for (const text of [...this.backend.replies, ...this.wire.texts(), ...overheard])
      secrets.learn(text);
    return (text) => secrets.hide(text);
  }

  /** Gives the fault of an adapter that broke as it ended the test. */
  async release(): Promise<Fault | null> {
    this.pump.network.shutdown();
    this.backend?.stopClock();
    // One release that fails must not keep back the others.
    const releases = [() => this.options.adapter.end(), ...this.releases];
    const [ended] = await Promise.allSettled(releases.map(async (release) => release()));
    await this.backend?.services.close();
    return ended?.status === 'rejected' && ended.reason instanceof Fault ? ended.reason : null;
  }

  private adapterHost(): AdapterHost {
    const { host, sdk, pump } = this;
    return {
      api: currentApi(),
      handle: (ref, typeName) => sdk.handle(ref, typeName),
      refOf: (value) => sdk.refOf(value),
      invoke: (callback, args) => host.invoke(callback, sdk.types.noteHeard(callback, args)),
      dial: (id, address) => pump.dial(id, address),
      write: (id, bytes) => pump.network.write(id, bytes),
      close: (id) => pump.network.close(id),
      optionIgnored: (name) => this.ignoredOptions.add(name),
      log: (level, message) => this.options.tracer?.log(level, message),
      crashed: (message) => pump.fail(new Fault('failed', message)),
    };
  }
}
