import { isAbsolute, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

/** The URL of a line of a spec, as seen from a report. Undefined where a link would break. */
export type Linker = (place: { file: string; line: number }) => string | undefined;

/** For a report that travels without the specs, as a CI artifact does. */
export const NO_LINKS: Linker = () => undefined;

export function linker({ out, cwd }: { out: string; cwd: string }): Linker {
  const folder = resolve(cwd, out);
  const urls = new Map<string, string>();
  const urlOf = (file: string): string => {
    const path = relative(folder, resolve(cwd, file));
    // No relative path leads to another drive.
    if (isAbsolute(path)) return pathToFileURL(path).href;
    // Through a Buffer, because encodeURIComponent throws on a lone surrogate.
    const segments = Buffer.from(path).toString().split(/[\\/]/).map(encodeURIComponent);
    return segments.join('/').replaceAll('(', '%28').replaceAll(')', '%29');
  };
  return ({ file, line }) => {
    if (!urls.has(file)) urls.set(file, urlOf(file));
    return `${urls.get(file)}#L${line}`;
  };
}
