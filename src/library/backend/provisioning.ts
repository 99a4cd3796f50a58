// Specs describe provisioning in their own terms, which differ from the service's in two ways.
import type { Backend } from '../context.js';
import type { LibraryState } from '../state.js';

type Response = Awaited<ReturnType<Backend['request']>>;

interface App {
  appId?: string;
  keys?: { keyName?: string; keySecret?: string; keyStr?: string }[];
}

export function isProvisioning(method: string, url: string): boolean {
  return method === 'POST' && URL.canParse(url) && new URL(url).pathname === '/apps';
}

/** Sends the `post_apps` of test-app-setup.json, and adds snake-case names to the reply. */
export async function provision(
  library: LibraryState,
  body: string | null,
  send: (body: string | null) => Promise<Response>,
): Promise<Response> {
  const setup = readJson<{ post_apps?: unknown }>(body)?.post_apps;
  const response = await send(setup ? JSON.stringify(setup) : body);
  const app = readJson<App>(response.body);
  if (!app?.appId || !Array.isArray(app.keys)) return response;
  library.apiKey = app.keys[0]?.keyStr ?? null;
  const keys = app.keys.map((key) => ({
    ...key,
    key_name: key.keyName,
    key_secret: key.keySecret,
    key_str: key.keyStr,
  }));
  return { ...response, body: JSON.stringify({ ...app, app_id: app.appId, keys }) };
}

function readJson<T>(text: string | null): T | null {
  try {
    return JSON.parse(text ?? '') as T | null;
  } catch {
    return null;
  }
}
