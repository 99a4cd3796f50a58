import { RecordLiteral } from '../record.js';
import type { Rule } from '../rule.js';

// In source text, so the folders may be joined from several strings: "</a/" + name + "/b?c>".
const ABSOLUTE_LINK =
  /<(?:https?:\/\/[\w.-]+\.ably\.(?:io|net))?((?:\/[^<>?]*)?)\/(\w+)(\?[^<>]*)?>/g;
/** The service repeats the whole query in each link, so none is without one. */
const DEFAULT_QUERY = '?limit=100';

export const relativeLink: Rule = {
  name: 'relative-link',
  clause: 'TG1; the service writes a Link header as ./name?query',
  trigger: /<(?:\/|https?:)/,
  *find(code) {
    const fields = RecordLiteral.all(code).flatMap((record) => record.fields);
    for (const field of fields.filter(({ name }) => /^link$/i.test(name))) {
      const value = code.resolve(field.value);
      if (!code.owns(value)) continue;
      const written = code.textOf(value);
      const mended = written.replace(
        ABSOLUTE_LINK,
        (link, folders: string, name: string, query = DEFAULT_QUERY) =>
          folders.split(/["']/).length % 2 === 1 ? `<./${name}${query}>` : link,
      );
      if (mended === written) continue;
      yield {
        at: value,
        message: "this Link header is absolute, but the service's are relative to the request",
        edits: [code.replace(value, mended)],
      };
    }
  },
};
