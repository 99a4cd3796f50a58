import { ACTIONS } from '../../../mocks/protocol.js';
import type { App, Client } from '../state/app.js';
import { type Identity, ownClientId } from '../state/auth/identity.js';
import { type ErrorInfo, ServiceError } from '../errors.js';
import { REAUTH_MARGIN } from '../state/auth/tokens.js';
import { randomId, SITE_CODE } from '../state/ids.js';
import { LIMITS } from '../limits.js';
import type { Attachment } from './attachment.js';
import { CONNECTION_STATE_TTL, type Transport } from './transport.js';

const OBJECTS_GC_GRACE_PERIOD = 86_400_000;

/** What `authorise` issues: the connection's ID, its secret and the number of its transport. */
export const CONNECTION_KEY = /^[\w-]{12}![\w-]{12}-\d+$/;

/** The state of a connection, which outlives its transports so that it can be resumed. */
export class Connection implements Client {
  readonly id: string;
  readonly attachments = new Map<string, Attachment>();
  /** The ACK or NACK of each recent publish, for a client that sends it again (RTN19a). */
  readonly answers = new Map<number, object>();
  transport: Transport | undefined;
  private readonly secret: string;
  private transportsSeen = 0;
  private cancelTimers: (() => void)[] = [];

  constructor(
    readonly app: App,
    public identity: Identity,
  ) {
    this.id = randomId(app.platform);
    this.secret = randomId(app.platform);
    if (this.app.connections.size >= LIMITS.connectionsPerApp) {
      throw new ServiceError(40111, `an app may have ${LIMITS.connectionsPerApp} connections`);
    }
    this.app.connections.set(this.id, this);
  }

  /** Each transport gets a new key. Earlier ones stay good, as a CONNECTED can be lost. */
  hasKey(key: string): boolean {
    return key.startsWith(`${this.id}!${this.secret}-`);
  }

  /** Whether new credentials are for the same client. */
  accepts(identity: Identity): boolean {
    const clientId = ownClientId(this.identity);
    return identity.key.appId === this.app.id && (!clientId || clientId === identity.clientId);
  }

  /** Moves the connection to a transport. The client must attach its channels again. */
  open(transport: Transport, identity: Identity, error?: ErrorInfo): void {
    const superseded = new ServiceError(80016, 'the connection was resumed on another transport');
    this.transport?.end({ action: ACTIONS.DISCONNECTED, error: superseded.info });
    for (const attachment of this.attachments.values()) attachment.stop();
    this.transport = transport;
    this.transportsSeen++;
    this.authorise(identity, error);
  }

  /** Takes new credentials, confirms them with CONNECTED, and fails the channels they exclude. */
  authorise(identity: Identity, error?: ErrorInfo): void {
    this.identity = identity;
    const connectionDetails = {
      clientId: identity.clientId,
      connectionKey: `${this.id}!${this.secret}-${this.transportsSeen}`,
      connectionStateTtl: CONNECTION_STATE_TTL,
      maxIdleInterval: this.transport?.maxIdleInterval,
      maxMessageSize: LIMITS.messageSize,
      maxFrameSize: LIMITS.frameSize,
      objectsGCGracePeriod: OBJECTS_GC_GRACE_PERIOD,
      serverId: 'local-sandbox',
      siteCode: SITE_CODE,
    };
    this.send({ action: ACTIONS.CONNECTED, connectionId: this.id, connectionDetails, error });
    for (const [channel, attachment] of this.attachments) {
      try {
        attachment.authorise();
      } catch (refusal) {
        this.failChannel(channel, (refusal as ServiceError).info);
      }
    }
    this.watchToken(false);
  }

  /** Disconnects when the token expires or is revoked, after a warning if there is time. */
  watchToken(warnEvenIfLate: boolean): void {
    if (!this.transport) return;
    this.clearTimers();
    const end = this.app.tokens.endOf(this.identity);
    if (!end) return;
    const left = end.at - this.app.platform.now();
    if (left > REAUTH_MARGIN || (warnEvenIfLate && left > 0)) {
      this.after(left - REAUTH_MARGIN, () => this.send({ action: ACTIONS.AUTH }));
    }
    this.after(left, () => this.disconnect(end.error.info));
  }

  send(message: object): void {
    this.transport?.send(message);
  }

  detach(channel: string): void {
    const attachment = this.attachments.get(channel);
    this.attachments.delete(channel);
    attachment?.stop();
    attachment?.channel.presence.leaveAll(this.id);
  }

  failChannel(channel: string, error: ErrorInfo): void {
    this.detach(channel);
    this.send({ action: ACTIONS.ERROR, channel, error });
  }

  /** The transport is gone, but the client may come back. */
  lose(transport: Transport): void {
    if (transport !== this.transport) return;
    this.transport = undefined;
    this.clearTimers();
    for (const attachment of this.attachments.values()) attachment.stop();
    this.after(transport.remainPresentFor, () => {
      for (const { channel } of this.attachments.values()) channel.presence.leaveAll(this.id);
    });
    this.after(CONNECTION_STATE_TTL, () => this.dispose());
  }

  disconnect(error: ErrorInfo): void {
    const { transport } = this;
    transport?.end({ action: ACTIONS.DISCONNECTED, error });
    if (transport) this.lose(transport);
  }

  close(): void {
    this.transport?.end({ action: ACTIONS.CLOSED });
    this.dispose();
  }

  fail(error: ErrorInfo): void {
    this.transport?.end({ action: ACTIONS.ERROR, error });
    this.dispose();
  }

  private dispose(): void {
    this.transport = undefined;
    this.clearTimers();
    for (const channel of this.attachments.keys()) this.detach(channel);
    this.app.connections.delete(this.id);
  }

  private after(delay: number, act: () => void): void {
    this.cancelTimers.push(this.app.platform.after(delay, act));
  }

  private clearTimers(): void {
    for (const cancel of this.cancelTimers.splice(0)) cancel();
  }
}
