export interface ErrorInfo {
  code: number;
  statusCode: number;
  message: string;
}

/** Other codes below 60000 start with their HTTP status, and those above it have 400. */
const STATUSES: Record<number, number> = {
  40009: 413,
  40111: 403,
  40114: 403,
  40115: 403,
  80016: 410,
  90003: 404,
};

/** A refusal by the service. Codes are those of ably-common's errors.json. */
export class ServiceError extends Error {
  constructor(
    readonly code: number,
    message: string,
    readonly statusCode = STATUSES[code] ?? (code < 60000 ? Math.floor(code / 100) : 400),
  ) {
    super(message);
  }

  get info(): ErrorInfo {
    return { code: this.code, statusCode: this.statusCode, message: this.message };
  }
}

/** The real service would do this, but the model cannot say how. */
export class NotModelled extends ServiceError {
  constructor(readonly reason: string) {
    super(50100, `not modelled: ${reason}`);
  }
}

/** Turns whatever a handler threw into the error to send to a client of the given app. */
export type Refuse = (error: unknown, appId: string | undefined) => ErrorInfo;

/** The `_forceNack` publish param, by which a test makes the service refuse a publish (RSL1l1). */
export function refuseIfAsked(forceNack: unknown): void {
  if (String(forceNack) === 'true') throw new ServiceError(40099, 'refused, as _forceNack asked');
}
