import type { Action } from '../faults/index.js';
import { LIMITS } from '../limits.js';
import { Refusal } from '../refusal.js';
import { type Match, type MatchType, meets, type Traffic } from './matches.js';

export interface RuleSpec {
  match: Match;
  action: Action;
  times?: number;
  comment?: string;
}

export interface Rule extends RuleSpec {
  /** What the log calls it. */
  label: string;
  seen: number;
  fired: number;
}

export class RuleSet {
  #rules: Rule[] = [];
  #added = 0;

  get size(): number {
    return this.#rules.length;
  }

  add(specs: RuleSpec[], position: 'append' | 'prepend' = 'append'): void {
    if (this.size + specs.length > LIMITS.rules) {
      throw new Refusal(400, `rules: a session holds at most ${LIMITS.rules}`);
    }
    const rules = specs.map((spec) => {
      const fallback = `rule-${this.#added++}`;
      return { ...spec, label: spec.comment || fallback, seen: 0, fired: 0 };
    });
    this.#rules = position === 'append' ? [...this.#rules, ...rules] : [...rules, ...this.#rules];
  }

  /** Every rule counts the event, even one that an earlier rule will beat to it. */
  matching(type: MatchType, traffic: Traffic): Rule[] {
    return this.#rules.filter((rule) => {
      if (rule.match.type !== type || !meets(rule.match, traffic)) return false;
      rule.seen++;
      return !rule.match.count || rule.seen === rule.match.count;
    });
  }

  fireFirst(type: MatchType, traffic: Traffic): Rule | undefined {
    const [rule] = this.matching(type, traffic);
    if (rule) this.fire(rule);
    return rule;
  }

  /** Uses up one of the rule's `times`. False if none was left. */
  fire(rule: Rule): boolean {
    if (rule.times && rule.fired >= rule.times) return false;
    if (++rule.fired === rule.times) this.#rules = this.#rules.filter((other) => other !== rule);
    return true;
  }

  toJSON(): RuleSpec[] {
    return this.#rules.map(({ match, action, times, comment }) => ({
      match,
      action,
      times,
      comment,
    }));
  }
}
