import { causeOf, fetchText } from '../../../mocks/platform/http-client.js';
import { REAL_PLATFORM } from '../../../mocks/platform/real.js';
import type { Problem } from '../../results/results.js';
import type { Tier } from '../../spec/model.js';
import type { BackendNotice } from './apps.js';
import type { BackendPlan } from './plan.js';
import { fetchWithRetries } from './retry.js';

const HOSTED_SANDBOX = 'https://sandbox.realtime.ably-nonprod.net';
const TIMEOUT_MS = 5_000;

/** A sandbox or proxy that the run did not start: whether it answers, and the apps left there. */
export class OutsideServices {
  /** Why the sandbox, or the proxy, cannot be used at all. */
  private readonly unavailable: { sandbox?: string; proxy?: string } = {};
  /** One for each app that could not be deleted. */
  readonly problems: Problem[] = [];
  private outage: string | undefined;
  private readonly apps = new Map<string, { key: string; file: string }>();
  private readonly deletions: Promise<void>[] = [];

  private constructor(private readonly sandboxUrl: string) {}

  static async probe({ sandbox, proxyUrl }: BackendPlan): Promise<OutsideServices> {
    const services = new OutsideServices(sandbox === 'ably' ? HOSTED_SANDBOX : sandbox);
    const { unavailable, sandboxUrl } = services;
    if (sandbox !== 'local') unavailable.sandbox = await probe('sandbox', sandboxUrl, '/time');
    if (proxyUrl) unavailable.proxy = await probe('proxy', proxyUrl, '/health');
    return services;
  }

  /** Why some tests could not run. */
  get error(): string | undefined {
    return this.unavailable.sandbox ?? this.unavailable.proxy ?? this.outage;
  }

  whyUnavailable(tier: Tier): string | undefined {
    return this.unavailable.sandbox ?? (tier === 'proxy' ? this.unavailable.proxy : undefined);
  }

  notice(notice: BackendNotice, file: string): void {
    if (notice.type === 'outage') this.outage ??= notice.message;
    else if (notice.type === 'deleted') this.apps.delete(notice.appId);
    else this.apps.set(notice.appId, { key: notice.key, file });
  }

  /** Deletes those of these apps that their tests left. By default, as after Ctrl-C, every app. */
  async deleteApps(appIds = [...this.apps.keys()]): Promise<void> {
    for (const [appId, { key, file }] of this.apps) {
      if (!appIds.includes(appId)) continue;
      this.apps.delete(appId);
      this.deletions.push(this.deleteApp(appId, key, file));
    }
    await Promise.all(this.deletions);
  }

  private async deleteApp(appId: string, key: string, file: string): Promise<void> {
    const cause = await fetchWithRetries(REAL_PLATFORM, {
      method: 'DELETE',
      url: new URL(`/apps/${encodeURIComponent(appId)}`, this.sandboxUrl),
      headers: { authorization: `Basic ${Buffer.from(key).toString('base64')}` },
      timeoutMs: TIMEOUT_MS,
    }).then(({ status }) => (status < 300 || status === 404 ? null : `status ${status}`), causeOf);
    if (cause === null) return;
    const message = `could not delete the app ${appId} from the sandbox: ${cause}`;
    this.problems.push({ severity: 'warning', file, span: [1, 1, 1, 1], message });
  }
}

async function probe(name: string, base: string, path: string): Promise<string | undefined> {
  const request = { method: 'GET', url: new URL(path, base), timeoutMs: TIMEOUT_MS };
  const cause = await fetchText(REAL_PLATFORM, request)
    // A service that answers at all may only be in passing trouble.
    .then((first) => (first.status < 500 ? first : fetchWithRetries(REAL_PLATFORM, request)))
    .then(({ status }) => (status === 200 ? null : `GET ${path} gave ${status}`), causeOf);
  return cause === null ? undefined : `cannot reach the ${name} at ${base}: ${cause}`;
}
