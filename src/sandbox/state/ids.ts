import type { Platform } from '../../../mocks/platform/platform.js';

export function randomId(platform: Platform, bytes = 9): string {
  return platform.randomBytes(bytes).toString('base64url');
}

/** The model is one site, so all object operations have one order. */
export const SITE_CODE = 'local';

const pad = (value: number, width: number) => String(value).padStart(width, '0');

/** Issues a channel's serials, which sort as text in the order of issue. */
export class Timeline {
  private readonly series: string;
  private time: number;
  private count = 0;

  constructor(private readonly platform: Platform) {
    this.series = SITE_CODE + platform.randomBytes(4).toString('hex');
    this.time = platform.now();
  }

  get current(): string {
    return `${pad(this.time, 14)}-${pad(this.count, 3)}@${this.series}`;
  }

  next(): string {
    const time = Math.max(this.platform.now(), this.count === 999 ? this.time + 1 : this.time);
    this.count = time === this.time ? this.count + 1 : 0;
    this.time = time;
    return this.current;
  }

  issued(serial: string): boolean {
    return serial.endsWith(`@${this.series}`) && serial <= this.current;
  }
}

/** The serial of one of the items that were published together. */
export function itemSerial(channelSerial: string, index: number): string {
  return `${channelSerial}:${pad(index, 5)}`;
}
