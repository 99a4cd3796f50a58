import { causeOf } from '../../../mocks/platform/http-client.js';
import { decode, type Format } from '../../../mocks/protocol.js';
import { inMib, LIMITS } from '../limits.js';

interface Reading {
  message: unknown;
  error?: string;
}

/** Decodes a frame at most once, and only if a rule or the log looks at it. */
export class FrameReader {
  #reading: Reading | undefined;

  constructor(
    private readonly data: Buffer,
    private readonly format: Format,
  ) {}

  get message(): unknown {
    return this.read().message;
  }

  read(): Reading {
    return (this.#reading ??= this.#decode());
  }

  #decode(): Reading {
    if (this.data.length > LIMITS.decodedFrameBytes) {
      return { message: null, error: `not decoded: over ${inMib(LIMITS.decodedFrameBytes)}` };
    }
    try {
      return { message: decode(this.data, this.format) };
    } catch (error) {
      return { message: null, error: `not ${this.format}: ${causeOf(error)}` };
    }
  }
}
