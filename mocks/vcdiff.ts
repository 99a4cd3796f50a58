// A stand-in for VCDiff that can be read by eye: a delta is its base and its result, joined by "/".

const base64url = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64url');

export function encodeTextDelta(base: string, value: string): string {
  return `${encodeURIComponent(base)}/${encodeURIComponent(value)}`;
}

export function encodeBinaryDelta(base: Uint8Array, value: Uint8Array): Uint8Array {
  return Buffer.from(`${base64url(base)}/${base64url(value)}`);
}

/**
 * Throws unless `base` is the one that the delta was made from. An SDK hands over bytes even where
 * the test encoded text, so either kind of delta is taken.
 */
export function decodeDelta(delta: Uint8Array, base: Uint8Array): Uint8Array {
  const [from, to, ...rest] = Buffer.from(delta).toString().split('/');
  if (from === undefined || to === undefined || rest.length)
    throw new Error('Invalid delta format');
  if (from === base64url(base)) return Buffer.from(to, 'base64url');
  if (Buffer.from(decodeURIComponent(from)).equals(base))
    return Buffer.from(decodeURIComponent(to));
  throw new Error('Base mismatch: the delta was made from another base');
}
