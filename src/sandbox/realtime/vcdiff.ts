// An RFC 3284 encoder: one window, the default code table, no secondary compression.

const HEADER = [0xd6, 0xc3, 0xc4, 0, 0];
const VCD_SOURCE = 1;
// The codes of the default table that take their size from the instruction stream.
const ADD = 1;
const COPY_ABSOLUTE = 19;
const MIN_MATCH = 4;

/** A delta that turns `source` into `target`. */
export function encodeVcdiff(source: Buffer, target: Buffer): Buffer {
  const starts = new Map<number, number>();
  for (let at = source.length - MIN_MATCH; at >= 0; at--) starts.set(source.readInt32LE(at), at);

  const data: Buffer[] = [];
  const instructions: number[] = [];
  const addresses: number[] = [];
  let written = 0;
  const addUpTo = (end: number) => {
    if (end === written) return;
    data.push(target.subarray(written, end));
    instructions.push(ADD, ...varint(end - written));
  };

  for (let at = 0; at + MIN_MATCH <= target.length;) {
    const from = starts.get(target.readInt32LE(at));
    if (from === undefined) {
      at++;
      continue;
    }
    let length = MIN_MATCH;
    while (at + length < target.length && source[from + length] === target[at + length]) length++;
    addUpTo(at);
    instructions.push(COPY_ABSOLUTE, ...varint(length));
    addresses.push(...varint(from));
    written = at += length;
  }
  addUpTo(target.length);

  const sections = [Buffer.concat(data), Buffer.from(instructions), Buffer.from(addresses)];
  const sizes = [...varint(target.length), 0, ...sections.flatMap(({ length }) => varint(length))];
  const body = Buffer.concat([Buffer.from(sizes), ...sections]);
  const window = [VCD_SOURCE, ...varint(source.length), 0, ...varint(body.length)];
  return Buffer.concat([Buffer.from([...HEADER, ...window]), body]);
}

// Base 128, most significant digit first; the top bit says that more follow.
function varint(value: number): number[] {
  const digits = [value & 0x7f];
  while ((value >>>= 7) > 0) digits.unshift((value & 0x7f) | 0x80);
  return digits;
}
