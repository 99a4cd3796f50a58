import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** The tests that each trial has found to catch each fault, kept on disk for `--resume`. */
export class Journal {
  constructor(file) {
    this.file = file;
    this.entries = new Map(existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : []);
  }

  get(fault, trial) {
    return this.entries.get(keyOf(fault))?.[trial];
  }

  set(fault, trial, ids) {
    this.entries.set(keyOf(fault), { ...this.entries.get(keyOf(fault)), [trial]: ids });
    mkdirSync(dirname(this.file), { recursive: true });
    writeFileSync(`${this.file}.tmp`, JSON.stringify([...this.entries]));
    renameSync(`${this.file}.tmp`, this.file);
  }

  forget(faults) {
    for (const fault of faults) this.entries.delete(keyOf(fault));
  }
}

/** A fault is measured anew if its change is edited, but not if its words are. */
const keyOf = ({ file, find, put }) => JSON.stringify([file, find, put]);
