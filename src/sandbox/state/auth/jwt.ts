import { createHmac } from 'node:crypto';
import { decodeJwt, decodeProtectedHeader } from 'jose';
import * as z from 'zod';
import { ServiceError } from '../../errors.js';
import { parse, text } from '../../shape.js';

const INVALID_JWT = 40144;

const Claims = z.object({
  iat: z.number(),
  exp: z.number(),
  'x-ably-capability': z.unknown().optional(),
  'x-ably-clientId': text,
  'x-ably-revocation-key': text,
});

/** A JWT as a client sent it. */
export class Jwt {
  private readonly header: Record<string, unknown>;
  private readonly payload: Record<string, unknown>;

  constructor(private readonly source: string) {
    try {
      this.header = decodeProtectedHeader(source);
      this.payload = decodeJwt(source);
    } catch {
      throw new ServiceError(INVALID_JWT, 'invalid JWT format');
    }
  }

  get embeddedToken(): string | undefined {
    const token = this.header['x-ably-token'] ?? this.payload['x-ably-token'];
    return typeof token === 'string' ? token : undefined;
  }

  get keyName(): string {
    if (typeof this.header.kid === 'string') return this.header.kid;
    throw new ServiceError(INVALID_JWT, 'the JWT has no kid');
  }

  // jose verifies on the thread pool, which would finish at no fixed point of a test's virtual time.
  verify(secret: string): z.infer<typeof Claims> {
    const signed = this.source.slice(0, this.source.lastIndexOf('.'));
    const signature = createHmac('sha256', secret).update(signed).digest('base64url');
    if (this.header.alg !== 'HS256' || this.source !== `${signed}.${signature}`) {
      const message = 'the JWT is not signed with HS256 and the secret of its kid';
      throw new ServiceError(INVALID_JWT, message);
    }
    return parse(Claims, this.payload, 'JWT', INVALID_JWT);
  }
}
