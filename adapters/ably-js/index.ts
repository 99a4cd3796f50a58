import type { Args, Dict, Value } from '../../src/values/value.js';
import type {
  Adapter,
  AdapterFactory,
  AdapterHost,
  Ref,
  SdkInfo,
  Settled,
  SocketEvent,
  TestStart,
} from '../../src/adapter/adapter.js';
import { canonicalType, lineage } from '../../src/adapter/idl.js';
import { Bridge } from './bridge.js';
import { Catalogue, type TypeEntry } from './catalogue.js';
import { installEnvironment, type Environment } from './environment/index.js';
import { loadSdk, type SdkPackage } from './package/load.js';
import { callMember, callStatic, construct, contentsOf, getMember, setMember } from './members.js';
import { isPlain, type Native } from './native.js';
import { TABLES } from './tables/index.js';

class AblyJsAdapter implements Adapter {
  readonly info: SdkInfo;
  private readonly catalogue = new Catalogue(TABLES);
  private bridge: Bridge | null = null;

  constructor(
    private readonly environment: Environment,
    private readonly sdk: SdkPackage,
  ) {
    const { name, version, path, bundled } = sdk;
    this.info = { adapter: 'ably-js', name, version, path, bundled, lacks: this.catalogue.lacks };
  }

  begin(host: AdapterHost, test: TestStart): void {
    this.environment.begin(host, test);
    this.bridge = new Bridge(this.sdk, this.catalogue, host, test.needs);
  }

  async end(): Promise<void> {
    this.bridge?.close();
    this.bridge = null;
    await this.environment.end();
  }

  async dispose(): Promise<void> {
    if (this.bridge) await this.end();
  }

  construct(type: string, args: Args): Value | undefined {
    return this.run((bridge) => construct(bridge, this.catalogue.type(type), args));
  }

  callStatic(type: string | null, member: string, args: Args): Value {
    const entry = type === null ? this.catalogue.functions : this.catalogue.type(type);
    return this.run((bridge) => callStatic(bridge, entry, member, args));
  }

  get(ref: Ref, member: string): Value {
    return this.on(ref, (bridge, target, type) => getMember(bridge, target, type, member));
  }

  set(ref: Ref, member: string, value: Value): void {
    this.on(ref, (bridge, target, type) => setMember(bridge, target, type, member, value));
  }

  call(ref: Ref, member: string, args: Args): Value {
    return this.on(ref, (bridge, target, type) => callMember(bridge, target, type, member, args));
  }

  isA(ref: Ref, name: string): boolean {
    const wanted = canonicalType(name);
    if (wanted === 'Error' || wanted === 'Exception') return ref instanceof Error;
    return this.on(ref, (_bridge, target, type) => {
      // A plain object is not of a type for which the SDK has a class.
      return lineage(type.name).includes(wanted) && !(type.classes && isPlain(target));
    });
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
  return new AblyJsAdapter(environment, await loadSdk(options));
};

export default createAdapter;
