export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

export interface EncodedText {
  text: string;
  encoding: Encoding;
  /** The byte-order marks that the file starts with. They are not part of `text`. */
  mark: string;
}

export class Undecodable extends Error {
  constructor(
    message: string,
    readonly line = 1,
  ) {
    super(message);
  }
}

// Bytes 0x80 to 0x9F; the other bytes are their own code points. Node 20's TextDecoder reads these
// as Latin-1, and Node has no encoder.
const WINDOWS_1252 = '€\0‚ƒ„…†‡ˆ‰Š‹Œ\0Ž\0\0‘’“”•–—˜™š›œ\0žŸ';
const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/;
/** Words of Cyrillic, Greek and East Asian code pages are runs of such bytes; Western ones are not. */
const OTHER_CODE_PAGE = /[\xa1-\xff]{4}|[\x81\x8d\x8f\x90\x9d]/;

export function decodeText(bytes: Buffer): EncodedText {
  const encoding = unicodeEncodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    if (encoding === 'utf-8' && isPlainlyWindows1252(bytes)) return fromWindows1252(bytes);
    const lenient = new TextDecoder(encoding).decode(bytes);
    const line = lenient.slice(0, lenient.indexOf('\uFFFD')).split(/\r\n?|\n/).length;
    throw new Undecodable(
      `line ${line} is not valid ${encoding.toUpperCase()}; save the file as UTF-8`,
      line,
    );
  }
  if (text.includes('\0')) {
    throw new Undecodable('it holds NUL bytes, so it is not UTF-8 or UTF-16 text');
  }
  const mark = /^\uFEFF*/.exec(text)![0];
  return { text: text.slice(mark.length), encoding, mark };
}

/** Null if the encoding lacks one of the text's characters. */
export function encodeText({ text, encoding, mark }: EncodedText): Buffer | null {
  if (encoding === 'utf-8') return Buffer.from(mark + text);
  if (encoding !== 'windows-1252') {
    const bytes = Buffer.from(mark + text, 'utf16le');
    return encoding === 'utf-16be' ? bytes.swap16() : bytes;
  }
  const codes = [...text].map((char) =>
    WINDOWS_1252.includes(char) ? 0x80 + WINDOWS_1252.indexOf(char) : char.codePointAt(0)!,
  );
  return codes.every((code) => code <= 0xff) ? Buffer.from(codes) : null;
}

function unicodeEncodingOf([first, second]: Buffer): Encoding {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // With no mark, UTF-16 shows by the zero half of a first ASCII character.
  if (first && second === 0) return 'utf-16le';
  if (first === 0 && second) return 'utf-16be';
  return 'utf-8';
}

/** A file that is partly UTF-8 is damaged, and one that suggests another code page is ambiguous. */
function isPlainlyWindows1252(bytes: Buffer): boolean {
  const raw = bytes.toString('latin1');
  return !bytes.includes(0) && !UTF8_SEQUENCE.test(raw) && !OTHER_CODE_PAGE.test(raw);
}

function fromWindows1252(bytes: Buffer): EncodedText {
  const text = bytes
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80]!);
  return { text, encoding: 'windows-1252', mark: '' };
}
