import { LIMITS } from './limits.js';
import { Refusal } from './refusal.js';
import { Session, type SessionSpec } from './session.js';
import type { ProxySettings } from './settings.js';

/** The live sessions. Each is closed when its time runs out. */
export class Sessions {
  readonly #live = new Map<string, { session: Session; cancelExpiry(): void }>();

  constructor(private readonly settings: ProxySettings) {}

  async open(spec: SessionSpec): Promise<Session> {
    if (this.#live.size >= LIMITS.sessions) {
      throw new Refusal(429, `the limit of ${LIMITS.sessions} sessions is reached; delete some`);
    }
    const session = new Session(spec, this.settings);
    this.restartTimeout(session);
    try {
      await session.ready;
      return session;
    } catch (error) {
      if (this.#live.has(session.id)) await this.close(session.id);
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EADDRINUSE') throw new Refusal(409, `port: ${spec.port} is taken`);
      if (code === 'EACCES') throw new Refusal(409, `port: no permission to use ${spec.port}`);
      throw error;
    }
  }

  restartTimeout(session: Session): void {
    const { id, spec } = session;
    this.#live.get(id)?.cancelExpiry();
    const cancelExpiry = this.settings.platform.after(spec.timeoutMs, () => void this.close(id));
    this.#live.set(id, { session, cancelExpiry });
  }

  get(id: string): Session {
    const entry = this.#live.get(id);
    if (!entry) throw new Refusal(404, `no session ${id}: it may have been deleted or timed out`);
    return entry.session;
  }

  async close(id: string): Promise<Session> {
    const session = this.get(id);
    this.#live.get(id)?.cancelExpiry();
    this.#live.delete(id);
    await session.close();
    return session;
  }

  async closeAll(): Promise<void> {
    await Promise.all([...this.#live.keys()].map((id) => this.close(id)));
  }
}
