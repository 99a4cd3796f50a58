import { message, milliseconds } from '../fields.js';
import { fault } from './fault.js';
import { holdThenForward } from './http.js';

export const suppress = fault({}, { onFrame: () => {} });

export const delay = fault(
  { delayMs: milliseconds },
  { onHandshake: holdThenForward, onFrame: (frame, { delayMs }) => frame.forward(delayMs) },
);

export const replace = fault(
  { message },
  { onFrame: (frame, { message }) => frame.replace(message) },
);
