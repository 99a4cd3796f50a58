/** A name of the Ably service, in production or not. */
export function isAblyHost(host: string): boolean {
  return /(^|\.)ably(-realtime)?(-nonprod)?\.(io|net|com)$/i.test(host);
}

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
}
