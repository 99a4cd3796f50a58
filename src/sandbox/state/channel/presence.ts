import * as z from 'zod';
import { clientIdFor, demand } from '../auth/identity.js';
import { ServiceError } from '../../errors.js';
import { itemSerial, randomId } from '../ids.js';
import { LIMITS, pushBounded } from '../../limits.js';
import { parse } from '../../shape.js';
import type { Feed, Publisher } from './feed.js';
import type { Member } from './items.js';
import { checkSize, itemFields, readPayload } from './payload.js';

// TP2.
const [PRESENT, ENTER, LEAVE, UPDATE] = [1, 2, 3, 4] as const;

const Incoming = z.object({ ...itemFields, action: z.literal([ENTER, LEAVE, UPDATE]) });
const Fixture = z.object({ ...itemFields, clientId: z.string() });

export function memberKey({ connectionId, clientId }: Member): string {
  return `${connectionId}:${clientId}`;
}

/** A channel's presence set and its history. */
export class Presence {
  readonly history: { serial: string; event: Member }[] = [];
  private readonly present = new Map<string, Member>();

  constructor(private readonly channel: Feed) {}

  get members(): Member[] {
    return [...this.present.values()].map((member) => ({ ...member, action: PRESENT }));
  }

  /** Enters members that belong to no live connection, and so never leave. */
  seed(fixtures: unknown[]): void {
    const connectionId = randomId(this.channel.platform);
    const members = parse(z.array(Fixture), fixtures, 'presence').map((fixture, index) => ({
      ...fixture,
      ...readPayload(fixture),
      id: `${connectionId}:0:${index}`,
      action: ENTER,
      connectionId,
      timestamp: this.channel.platform.now(),
    }));
    this.apply(members);
  }

  publish({ identity, connectionId = '', id }: Publisher, body: unknown): void {
    demand(identity, 'presence', this.channel.name);
    const events = parse(z.array(Incoming).min(1), body, 'presence').map((incoming, index) => {
      const clientId = clientIdFor(identity, incoming.clientId);
      if (clientId === undefined) throw new ServiceError(91000, 'presence needs a clientId');
      return {
        ...incoming,
        ...readPayload(incoming),
        id: incoming.id || `${id}:${index}`,
        clientId,
        connectionId,
        timestamp: this.channel.platform.now(),
      };
    });
    checkSize(events);
    this.apply(events);
  }

  /** The IDs of these leaves do not start with the connection's, which marks them (RTP2b1). */
  leaveAll(connectionId: string): void {
    const theirs = this.members.filter((member) => member.connectionId === connectionId);
    const id = randomId(this.channel.platform);
    const timestamp = this.channel.platform.now();
    this.apply(
      theirs.map((m, index) => ({ ...m, action: LEAVE, id: `${id}:${index}`, timestamp })),
    );
  }

  private apply(requests: Member[]): void {
    if (requests.length === 0) return;
    this.checkRoom(requests);
    const serial = this.channel.timeline.next();
    const presence: Member[] = [];
    for (const request of requests) {
      const key = memberKey(request);
      const member = this.present.get(key);
      // Re-entry (RTP17g) of a member that never left is the same event again, not a new one.
      if (member?.id === request.id && request.action !== LEAVE) {
        presence.push(member);
        continue;
      }
      const event = resolve(request, member);
      if (!event) continue;
      if (event.action === LEAVE) this.present.delete(key);
      else this.present.set(key, event);
      const entry = { serial: itemSerial(serial, presence.length), event };
      pushBounded(this.history, entry, LIMITS.historyPerChannel);
      presence.push(event);
    }
    if (presence.length > 0) this.channel.emit({ serial, content: { presence } });
  }

  private checkRoom(requests: Member[]): void {
    const entering = requests.filter(({ action }) => action !== LEAVE).map(memberKey);
    const newcomers = new Set(entering.filter((key) => !this.present.has(key)));
    const { maxMembers } = this.channel.settings;
    if (this.present.size + newcomers.size > maxMembers) {
      throw new ServiceError(91003, `the channel may have ${maxMembers} members`);
    }
  }
}

// What happens depends on whether the member is present, not on which verb the client chose.
function resolve(request: Member, member: Member | undefined): Member | undefined {
  if (request.action !== LEAVE) return { ...request, action: member ? UPDATE : ENTER };
  if (!member) return undefined;
  if (request.data !== undefined) return request;
  return { ...request, data: member.data, encoding: member.encoding };
}
