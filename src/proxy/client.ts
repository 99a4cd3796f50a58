import { causeOf, fetchText } from '../../mocks/platform/http-client.js';
import type { Platform } from '../../mocks/platform/platform.js';
import { REAL_PLATFORM } from '../../mocks/platform/real.js';

export interface ProxySessionInfo {
  sessionId: string;
  proxy: { host: string; port: number };
}

export type ProxyEvent = Record<string, unknown>;

interface Log {
  events?: ProxyEvent[] | null;
  truncated?: boolean;
}

/** The proxy refused a request (`status` says how), or could not be reached (no `status`). */
class ProxyError extends Error {
  override readonly name = 'ProxyError';

  constructor(
    message: string,
    readonly status?: number,
  ) {
    super(message);
  }
}

const ANSWER_TIMEOUT_MS = 10_000;

/** Speaks the control API, to our proxy or to ably/uts-proxy. */
export class ProxyClient {
  readonly #url: URL;

  constructor(
    controlUrl: string,
    private readonly platform: Platform = REAL_PLATFORM,
  ) {
    const url = URL.canParse(controlUrl) ? new URL(controlUrl) : undefined;
    if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
      throw new ProxyError(`the proxy's address must be an http(s) URL, not "${controlUrl}"`);
    }
    this.#url = url;
  }

  health(): Promise<{ ok: boolean }> {
    return this.#send('GET', '/health');
  }

  createSession(body: unknown): Promise<ProxySessionInfo> {
    return this.#send('POST', '/sessions', body);
  }

  addRules(id: string, rules: unknown, position?: string): Promise<{ ruleCount: number }> {
    return this.#send('POST', `${sessionPath(id)}/rules`, { rules, position });
  }

  trigger(id: string, action: unknown): Promise<{ ok: boolean }> {
    return this.#send('POST', `${sessionPath(id)}/actions`, action);
  }

  /** The session's events so far. Refuses a cut log, in which an absence would prove nothing. */
  async log(id: string): Promise<ProxyEvent[]> {
    const { events, truncated } = await this.#send<Log>('GET', `${sessionPath(id)}/log`);
    if (truncated) throw new ProxyError(String(events?.at(-1)?.error), 200);
    return events ?? [];
  }

  /** Ends the session, and gives its events. */
  async close(id: string): Promise<ProxyEvent[]> {
    const { events } = await this.#send<Log>('DELETE', sessionPath(id));
    return events ?? [];
  }

  async #send<T>(method: string, path: string, body?: unknown): Promise<T> {
    const json = body === undefined ? undefined : JSON.stringify(body);
    const { status, body: text } = await this.#exchange(method, path, json);
    const answer = parseObject(text);
    if (status >= 300) {
      const cause = answer?.error ?? text.trim().slice(0, 200);
      throw new ProxyError(`the proxy answered ${status} to ${method} ${path}: ${cause}`, status);
    }
    if (answer === undefined) {
      throw new ProxyError(`${this.#url.origin} is not a proxy: ${path} gave no JSON object`);
    }
    return answer as T;
  }

  async #exchange(method: string, path: string, body: string | undefined) {
    const { origin, pathname } = this.#url;
    try {
      return await fetchText(this.platform, {
        method,
        url: new URL(origin + pathname.replace(/\/$/, '') + path),
        headers: body === undefined ? {} : { 'content-type': 'application/json' },
        body,
        timeoutMs: ANSWER_TIMEOUT_MS,
      });
    } catch (error) {
      throw new ProxyError(`cannot reach the proxy at ${origin}: ${causeOf(error)}`);
    }
  }
}

function sessionPath(id: string): string {
  return `/sessions/${encodeURIComponent(id)}`;
}

function parseObject(text: string): Record<string, unknown> | undefined {
  try {
    const value = JSON.parse(text);
    return typeof value === 'object' && value !== null ? value : undefined;
  } catch {
    return undefined;
  }
}
