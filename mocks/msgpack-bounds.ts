type Counts = 'bytes' | 'items' | 'pairs';

/** By first byte: the width of the length field, what it counts, and any further fixed bytes. */
const HEADERS: Record<number, [width: number, counts: Counts, fixed: number]> = {
  0xc4: [1, 'bytes', 0],
  0xc5: [2, 'bytes', 0],
  0xc6: [4, 'bytes', 0],
  0xc7: [1, 'bytes', 1],
  0xc8: [2, 'bytes', 1],
  0xc9: [4, 'bytes', 1],
  0xd9: [1, 'bytes', 0],
  0xda: [2, 'bytes', 0],
  0xdb: [4, 'bytes', 0],
  0xdc: [2, 'items', 0],
  0xdd: [4, 'items', 0],
  0xde: [2, 'pairs', 0],
  0xdf: [4, 'pairs', 0],
};

/** The sizes of the floats, integers and fixed extensions, from 0xca to 0xd8. */
const FIXED_SIZES = [4, 8, 1, 2, 4, 8, 1, 2, 4, 8, 2, 3, 5, 9, 17];

/**
 * Throws unless `bytes` holds all that its headers announce. The decoder allocates each array at
 * its announced length, so a few kilobytes of array headers would exhaust the heap.
 */
export function assertWholeMsgpack(bytes: Buffer): void {
  let offset = 0;
  for (let owed = 1; owed > 0; owed--) {
    if (offset + owed > bytes.length) throw new RangeError('the data ends too soon');
    const first = bytes[offset++]!;
    const header = HEADERS[first];
    if (header) {
      const [width, counts, fixed] = header;
      if (offset + width > bytes.length) throw new RangeError('the data ends too soon');
      const length = bytes.readUIntBE(offset, width);
      offset += width + fixed;
      if (counts === 'bytes') offset += length;
      else owed += counts === 'pairs' ? 2 * length : length;
    } else if (first >> 4 === 0x8) owed += 2 * (first & 0x0f);
    else if (first >> 4 === 0x9) owed += first & 0x0f;
    else if (first >> 5 === 0b101) offset += first & 0x1f;
    else offset += FIXED_SIZES[first - 0xca] ?? 0;
  }
}
