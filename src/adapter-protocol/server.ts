import { UsageError } from '../diagnostics/usage-error.js';
import type { Adapter, AdapterFactory, TestStart } from '../adapter/adapter.js';
import { Api } from '../idl/api.js';
import { useApi } from '../idl/current.js';
import type { Model } from '../idl/model.js';
import { Peer } from './peer.js';
import { Broken, ERROR_CODES, PROTOCOL_VERSIONS, type Answer } from './protocol.js';
import { ServedTest } from './served-test.js';
import { standardLines } from './stdio.js';

interface Offer {
  sdk?: string | null;
  cwd?: string;
  protocols?: number[];
}

/** Puts an adapter on the protocol, on this process's input and output, until the input ends. */
export async function serveAdapter(create: AdapterFactory): Promise<never> {
  // Whatever the SDK prints must not mix with the protocol.
  process.stdout.write = process.stderr.write.bind(process.stderr);
  let adapter: Adapter | undefined;
  let protocol = 1;
  let test: ServedTest | undefined;
  const peer = new Peer(
    standardLines(() => process.exit()),
    {
      notification: (method, params) =>
        method === 'api'
          ? useApi(new Api((params as { model: Model }).model))
          : test?.notification(method, params),
      request: (method, params) => test?.request(method, params) ?? outOfTurn(method),
    },
  );

  async function lifecycle(method: string, params: object): Promise<object | null> {
    if (method === 'initialize') {
      const { sdk, cwd = process.cwd(), protocols = [] } = params as Offer;
      protocol = PROTOCOL_VERSIONS.findLast((each) => protocols.includes(each)) ?? 1;
      adapter ??= await create({ sdk: sdk ?? undefined, cwd });
      return { protocol, ...adapter.info };
    }
    if (!adapter) throw new Error(`${method} came before initialize`);
    if (method === 'settle') return await adapter.settle();
    test?.close();
    test = method === 'begin' ? new ServedTest(adapter, peer, protocol) : undefined;
    if (test) adapter.begin(test.host, params as TestStart);
    else await adapter.end();
    return null;
  }

  try {
    for (;;) {
      const request = peer.takeTurn();
      const { method = '', params = {} } = request;
      peer.actOnNotifications();
      // Nothing else may be awaited: the SDK's promises would run on behind the runner's back.
      if (!['initialize', 'begin', 'settle', 'end'].includes(method)) {
        peer.respond(request, test?.request(method, params) ?? outOfTurn(method));
        continue;
      }
      let answer: Answer;
      try {
        answer = { result: await lifecycle(method, params) };
      } catch (error) {
        const message = error instanceof Error ? error.message : String(error);
        answer = {
          error: test?.codec.encodeError(error) ?? { code: ERROR_CODES.internal, message },
        };
      }
      peer.respond(request, answer);
    }
  } catch (error) {
    throw error instanceof Broken ? new UsageError(`the runner ${error.message}`) : error;
  }
}

function outOfTurn(method: string): Answer {
  return {
    error: { code: ERROR_CODES.noSuchMethod, message: `no method "${method}" outside a test` },
  };
}
