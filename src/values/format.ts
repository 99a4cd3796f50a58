import { Future } from './future.js';
import { Callable, Dict, EnumValue, HostObject, type Value } from './value.js';

const LINE_WIDTH = 200;
const LINE_DEPTH = 4;
const MAX_LINES = 400;
const MAX_DEPTH = 12;
const LONG_LINE_WIDTH = 2000;

/** A value as a spec would write it, on one line of at most about `width` characters. */
export function format(value: Value, width = LINE_WIDTH): string {
  return inline(value, width, LINE_DEPTH);
}

/** As `format`, but it builds no record that the test has not built, and so changes nothing. */
export function formatUntouched(value: Value, width = LINE_WIDTH): string {
  return inline(value, width, LINE_DEPTH, true);
}

/** One member a line, with keys sorted and null members left out, so that two can be diffed. */
export function formatLines(value: Value): string {
  const lines: string[] = [];
  const write = (item: Value, prefix: string, depth: number): void => {
    const indent = '  '.repeat(depth);
    const parts = depth < MAX_DEPTH ? structureOf(item) : null;
    if (!parts?.members.length) {
      lines.push(indent + prefix + inline(item, LONG_LINE_WIDTH, 0));
      return;
    }
    lines.push(indent + prefix + parts.open);
    const members = parts.open === '{' ? sortedPresent(parts.members) : parts.members;
    for (const [label, member] of members) {
      if (lines.length >= MAX_LINES) {
        lines.push(`${indent}  …`);
        break;
      }
      write(member, label, depth + 1);
    }
    lines.push(indent + parts.close);
  };
  write(value, '', 0);
  return lines.join('\n');
}

/** What sort of value this is, for messages: `a list`, `null`. */
export function kindOf(value: Value): string {
  if (value === null) return 'null';
  if (typeof value !== 'object') return `a ${typeof value}`;
  if (Array.isArray(value)) return 'a list';
  if (value instanceof Uint8Array) return 'bytes';
  if (value instanceof Date) return 'a date';
  if (value instanceof Set) return 'a set';
  if (value instanceof Callable) return 'a function';
  if (value instanceof Future) return 'a future';
  const name =
    (value instanceof EnumValue ? (value.type ?? 'enum value') : value.typeName) ?? 'map';
  return `${/^[aeiou]/i.test(name) ? 'an' : 'a'} ${name}`;
}

type Member = [label: string, value: Value];

interface Structure {
  name: string;
  open: string;
  close: string;
  members: Member[];
}

function structureOf(value: Value, peeks = false): Structure | null {
  const data = value instanceof HostObject ? (peeks && value.peek?.()) || value.contents() : value;
  const name = (value instanceof HostObject || value instanceof Dict ? value.typeName : '') ?? '';
  if (data instanceof Dict) {
    const members = [...data].map(([key, item]): Member => [`${formatKey(key)}: `, item]);
    return { name, open: '{', close: '}', members };
  }
  if (!Array.isArray(data) && !(data instanceof Set)) return null;
  const members = [...data].slice(0, MAX_LINES + 1).map((item): Member => ['', item]);
  return { name: data instanceof Set ? 'Set' : name, open: '[', close: ']', members };
}

function sortedPresent(members: Member[]): Member[] {
  return members.filter(([, item]) => item !== null).sort(([a], [b]) => (a < b ? -1 : 1));
}

function formatKey(key: string): string {
  return /^[A-Za-z_]\w{0,80}$/.test(key) ? key : quote(key, 80);
}

function inline(value: Value, width: number, depth: number, peeks = false): string {
  const parts = structureOf(value, peeks);
  if (!parts) return atom(value, width);
  const pieces: string[] = [];
  let room = width;
  for (const [label, member] of parts.members) {
    if (room <= 0 || depth === 0) {
      pieces.push('…');
      break;
    }
    const piece = label + inline(member, Math.max(room - label.length, 16), depth - 1, peeks);
    pieces.push(piece);
    room -= piece.length + 2;
  }
  return parts.name + parts.open + pieces.join(', ') + parts.close;
}

function atom(value: Value, width: number): string {
  if (typeof value === 'string') return quote(value, width);
  if (value instanceof EnumValue) return value.type ? `${value.type}.${value.name}` : value.name;
  if (value instanceof Date) return value.toJSON() ?? 'an invalid date';
  if (value instanceof Uint8Array) return formatBytes(value, width);
  if (value instanceof Callable) return `<function ${value.name}>`;
  if (value instanceof Future) return `<${value.outcome ? 'finished' : 'pending'} future>`;
  if (value instanceof HostObject) return `<${value.typeName}>`;
  return String(value);
}

function quote(text: string, width: number): string {
  if (text.length <= width) return JSON.stringify(text);
  return `${JSON.stringify(text.slice(0, width))}… (${text.length} characters)`;
}

function formatBytes(bytes: Uint8Array, width: number): string {
  const shown = [...bytes.subarray(0, Math.ceil(width / 3))];
  const hex = shown.map((byte) => byte.toString(16).padStart(2, '0')).join(' ');
  return `bytes[${hex}${shown.length < bytes.length ? ` … (${bytes.length} in all)` : ''}]`;
}
