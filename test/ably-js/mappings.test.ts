import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mappedValues } from '../../bench/mappings/ably-js/subject.js';
import { readList, unlisted } from '../../bench/mappings/list.js';
import { ROOT } from '../support/cli.js';

test('the bench has a corruption for each value that the adapter maps', () => {
  const list = readList(join(ROOT, 'bench/mappings/ably-js/corruptions.yaml'));
  expect(unlisted(list, [...mappedValues(), 'Harbour.tide'])).toEqual(['Harbour.tide']);
});
