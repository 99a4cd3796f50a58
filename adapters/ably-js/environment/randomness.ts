import crypto from 'node:crypto';
import { seededRandom } from '../../../src/values/random.js';

/** Makes the SDK's randomness repeatable, and returns the function that seeds it. */
export function installRandomness(): (seed: number) => void {
  let random = seededRandom(0);
  Math.random = () => random();

  // The real callback form finishes on the thread pool, where `settle` could not see it. As there,
  // each callback gets a task of its own.
  const randomBytes = (size: number, callback?: (error: null, bytes: Buffer) => void): Buffer => {
    const bytes = Buffer.alloc(size);
    for (let i = 0; i < size; i++) bytes[i] = random() * 256;
    if (callback) globalThis.setImmediate(callback, null, bytes);
    return bytes;
  };
  Object.assign(crypto, { randomBytes });

  return (seed) => {
    random = seededRandom(seed);
  };
}
