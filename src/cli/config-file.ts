import { dirname, isAbsolute, join } from 'node:path';
import type { Command, Option } from 'commander';
import { didYouMean } from '../diagnostics/nearest.js';
import { YamlFile } from '../diagnostics/yaml-file.js';

/** These start from the config file's folder. */
const PATH_KEYS = new Set(['paths', 'sdk', 'deviations', 'errata', 'out', 'features', 'results']);

/**
 * Sets the flags that the command line left out. A key at the top serves every command that has such
 * a flag; a key in a section named after a command serves that one, and comes first.
 */
export function applyConfig(name: string, command: Command): void {
  const file = new YamlFile(name, process.cwd());
  const commands = command.parent?.commands ?? [command];
  const settings = new Map<string, { value: unknown; path: string[] }>();

  const collect = (data: unknown, section: string[], owners: readonly Command[]): void => {
    if (typeof data !== 'object' || Array.isArray(data)) {
      throw file.error(section, 'expected flags and their values, such as "seed: 7"');
    }
    const known = [
      'paths',
      ...owners.flatMap(({ options }) => options.map((o) => o.attributeName())),
    ];
    for (const [written, value] of Object.entries(data ?? {})) {
      const key = written.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
      const isSection = section.length === 0 && commands.some((other) => other.name() === key);
      if (isSection && typeof value === 'object') continue;
      const path = [...section, written];
      if (!known.includes(key))
        throw file.error(path, `unknown key "${written}"${didYouMean(key, known)}`);
      if (value !== null) settings.set(key, { value, path });
    }
  };
  const data = file.data() as Record<string, unknown> | null;
  collect(data, [], commands);
  const own = data?.[command.name()];
  if (typeof own === 'object') collect(own, [command.name()], [command]);

  for (const [key, { value, path }] of settings) {
    const option = command.options.find((candidate) => candidate.attributeName() === key);
    if ((!option && key !== 'paths') || command.getOptionValueSource(key) === 'cli') continue;
    const located = (text: string): string =>
      isPath(key, text) && !isAbsolute(text) ? join(dirname(name), text) : text;
    try {
      const parsed = option ? parse(option, value, located) : texts(value).map(located);
      command.setOptionValueWithSource(key, parsed, 'config');
    } catch (error) {
      throw file.error(path, `${key}: ${(error as Error).message}`);
    }
  }
}

function isPath(key: string, text: string): boolean {
  if (key === 'python') return /[\\/]/.test(text);
  return PATH_KEYS.has(key) || (key === 'adapter' && text.startsWith('.'));
}

function parse(option: Option, value: unknown, located: (text: string) => string): unknown {
  if (!option.required && !option.optional) {
    if (typeof value === 'boolean') return value;
    throw new Error('Expected true or false.');
  }
  const given = texts(value).map(located);
  const parsed = given.reduce<unknown>(
    (earlier, text) => (option.parseArg ? option.parseArg(text, earlier) : text),
    undefined,
  );
  if (given.length > 1 && !Array.isArray(parsed))
    throw new Error('Expected one value, not a list.');
  return parsed;
}

function texts(value: unknown): string[] {
  return [value].flat().map((item) => {
    if (typeof item === 'string' || typeof item === 'number') return String(item);
    throw new Error('Expected text or a number.');
  });
}
