/** Where an edit goes. The words must occur once in the section, unless `nth` or `all` says which. */
export interface Occurrence {
  nth?: number;
  all?: boolean;
}

export type ErratumEdit =
  | (Occurrence & { find: string; through?: string; replace: string })
  | (Occurrence & { after: string; insert: string })
  | (Occurrence & { before: string; insert: string })
  | { append: string };

/** The correction of one test, or of one section of code that tests share. */
export type Erratum = ({ id: string } | { file: string; heading: string }) & {
  /** Of the code as written. With other code, the erratum is stale. */
  hash: string;
  clause: string;
  reason: string;
  edits: ErratumEdit[];
  /** Its own file and line, for messages. */
  origin: { file: string; line: number };
};

export function nameOf(erratum: Erratum): string {
  return 'id' in erratum ? erratum.id : `"${erratum.heading}" in ${erratum.file}`;
}
