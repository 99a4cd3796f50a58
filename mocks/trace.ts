/** One line of a test's wire traffic. */
export interface WireEvent {
  /** Milliseconds since the test began, on its own clock. */
  atMs: number;
  /** `out` leaves the SDK; `in` reaches it. */
  direction: 'out' | 'in';
  text: string;
}

/** Records a line. Most traces are never shown, so the text is made only when needed. */
export type Trace = (direction: WireEvent['direction'], text: () => string) => void;
