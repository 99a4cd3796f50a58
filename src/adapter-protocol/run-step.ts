import { Future } from '../values/future.js';
import type { Step, Value } from '../values/value.js';

/** Runs a function's step with no scheduler: gives its value, or a future if it had to wait. */
export function runStep(step: Step): Value {
  const next = step.next();
  if (next.done) return next.value;
  const result = new Future();
  const resume = (): void => {
    try {
      const { done, value } = step.next();
      if (done) result.resolve(value);
      else value.onDone(resume);
    } catch (error) {
      result.reject(error);
    }
  };
  next.value.onDone(resume);
  return result;
}
