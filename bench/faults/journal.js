import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** What has been measured so far, kept on disk for `--resume`. */
export class Journal {
  constructor(file) {
    this.file = file;
    this.entries = new Map(existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : []);
  }

  get(fault) {
    return this.entries.get(keyOf(fault));
  }

  set(fault, outcome) {
    this.entries.set(keyOf(fault), outcome);
    mkdirSync(dirname(this.file), { recursive: true });
    writeFileSync(`${this.file}.tmp`, JSON.stringify([...this.entries]));
    renameSync(`${this.file}.tmp`, this.file);
  }

  clear() {
    this.entries.clear();
  }
}

/** A fault is measured anew if its change is edited, but not if its words are. */
const keyOf = ({ file, find, put }) => JSON.stringify([file, find, put]);
