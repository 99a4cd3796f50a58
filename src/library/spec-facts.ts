/** The corrections that the library can also make while a test runs. Each is a rule's name. */
export type FillIn =
  | 'ack-count'
  | 'connection-details'
  | 'install-mock'
  | 'key-parts'
  | 'modes-as-flags'
  | 'time-mock';

/** What the library may ask about the spec that it serves. */
export interface SpecFacts {
  /** Whether it may supply what the spec left out. If so, the test's result names the correction. */
  fillIn(name: FillIn): boolean;
  /** Whether some text in the test's code matches. */
  mentions(pattern: RegExp): boolean;
}
