import type { Dict, Value } from '../../src/values/value.js';
import type {
  Adapter,
  AdapterFactory,
  AdapterHost,
  Call,
  Owner,
  Ref,
  SdkInfo,
  Settled,
  SocketEvent,
  TestStart,
} from '../../src/adapter/adapter.js';
import { perApi } from '../../src/idl/api.js';
import { Bridge } from './bridge.js';
import { Catalogue, lacksOf, type TypeEntry } from './catalogue.js';
import { installEnvironment, type Environment } from './environment/index.js';
import { LogTap } from './log-tap.js';
import { loadSdk, type SdkPackage } from './package/load.js';
import { callMember, contentsOf, getMember, isOfType, setMember } from './members.js';
import type { Native } from './native.js';
import { sdkHas } from './own-names.js';
import { callStatic, construct } from './statics.js';
import { TABLES } from './tables/index.js';

const catalogueOf = perApi((api) => new Catalogue(TABLES, api));

class AblyJsAdapter implements Adapter {
  readonly info: SdkInfo;
  coverage?: Adapter['coverage'];
  private bridge: Bridge | null = null;
  private logTap: LogTap | undefined;

  constructor(
    private readonly environment: Environment,
    private readonly sdk: SdkPackage,
  ) {
    const { name, version, path, bundled } = sdk;
    this.info = { adapter: 'ably-js', name, version, path, bundled, lacks: lacksOf(TABLES) };
  }

  begin(host: AdapterHost, test: TestStart): void {
    // First, since making the tap draws on the randomness that is seeded next.
    if (test.log) (this.logTap ??= new LogTap(this.sdk)).host = host;
    this.environment.begin(host, test);
    this.bridge = new Bridge(this.sdk, catalogueOf(host.api), host, test.needs);
  }

  async end(): Promise<void> {
    if (this.logTap) this.logTap.host = null;
    this.bridge?.close();
    this.bridge = null;
    await this.environment.end();
  }

  async dispose(): Promise<void> {
    if (this.bridge) await this.end();
  }

  construct(type: string, args: Call): Value | undefined {
    return this.run((bridge) => construct(bridge, bridge.catalogue.type(type), args));
  }

  callStatic(type: string | null, member: string, args: Call): Value {
    return this.run((bridge) =>
      callStatic(bridge, bridge.catalogue.type(type ?? ''), member, args),
    );
  }

  get(ref: Ref, member: string): Value {
    return this.on(ref, (bridge, target, type) => getMember(bridge, target, type, member));
  }

  set(ref: Ref, member: string, value: Value): void {
    this.on(ref, (bridge, target, type) => setMember(bridge, target, type, member, value));
  }

  call(ref: Ref, member: string, args: Call): Value {
    return this.on(ref, (bridge, target, type) => callMember(bridge, target, type, member, args));
  }

  has(owner: Owner, name: string): boolean | undefined {
    return this.run((bridge) => sdkHas(bridge, owner, name));
  }

  isA(ref: Ref, name: string): boolean {
    if (name === 'Error' || name === 'Exception') return ref instanceof Error;
    return this.on(ref, (bridge, target, type) =>
      isOfType(bridge, target, type, bridge.api.canonical(name)),
    );
  }

  contents(ref: Ref): Dict | Value[] | null {
    return this.on(ref, contentsOf);
  }

  receive(id: number, event: SocketEvent): void {
    if (event.type === 'data') this.bridge?.crashes.hear(event.bytes);
    this.environment.receive(id, event);
  }

  advance(now: number): void {
    this.environment.advance(now);
  }

  settle(): Promise<Settled> {
    return this.environment.settle();
  }

  pause(): void {
    this.environment.pause();
  }

  private on<T>(ref: Ref, action: (bridge: Bridge, target: Native, type: TypeEntry) => T): T {
    return this.run((bridge) => {
      const type = bridge.typeOf(ref as Native);
      if (!type) throw new Error('a handle outlived its test');
      return action(bridge, ref as Native, type);
    });
  }

  private run<T>(action: (bridge: Bridge) => T): T {
    const { bridge } = this;
    if (!bridge) throw new Error('The ably-js adapter was used outside a test.');
    try {
      return action(bridge);
    } catch (error) {
      throw bridge.explain(error);
    }
  }
}

const createAdapter: AdapterFactory = async (options) => {
  const environment = installEnvironment();
  const take = options.coverage && (await (await import('./coverage.js')).startCoverage());
  const sdk = await loadSdk(options);
  const adapter = new AblyJsAdapter(environment, sdk);
  if (take) adapter.coverage = () => take(sdk.files());
  return adapter;
};

export default createAdapter;
