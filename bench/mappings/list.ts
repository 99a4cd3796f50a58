// An adapter's list of corruptions, and whether it covers all that the adapter maps.
import { readFileSync } from 'node:fs';
import picomatch from 'picomatch';
import { parse } from 'yaml';
import { z } from 'zod';

const text = z.string().min(1);
const schema = z.strictObject({
  corruptions: z.array(z.strictObject({ maps: text, corrupt: text, tests: text })),
  'not-values': z.record(text, text),
});

export type CorruptionList = z.infer<typeof schema>;
export type Corruption = CorruptionList['corruptions'][number];

/** What an adapter's folder gives the bench, in `subject.ts`. */
export interface Subject {
  /** Each `Type.member` for which the adapter does more than pass a value on under its own name. */
  mappedValues(): string[];
  /** Fills `folder` with the SDK as `--sdk` takes it, with `statement` run as it loads. */
  copyWith(folder: string, statement: string): void;
}

export function readList(file: string): CorruptionList {
  const { data, error } = schema.safeParse(parse(readFileSync(file, 'utf8')));
  if (error) throw new Error(`${file}:\n${z.prettifyError(error)}`);
  return data;
}

/** The mapped values that the list leaves out. */
export function unlisted(list: CorruptionList, mapped: string[]): string[] {
  const patterns = [
    ...list.corruptions.map(({ maps }) => maps),
    ...Object.keys(list['not-values']),
  ];
  return mapped.filter((value) => !picomatch.isMatch(value, patterns));
}
