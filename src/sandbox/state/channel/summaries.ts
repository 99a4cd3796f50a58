import { lookUp } from '../../shape.js';
import type { Annotation } from './items.js';

const DELETE = 1;

interface Method {
  needsClientId: boolean;
  /** Whether an annotation takes the place of an earlier one. */
  replaces(later: Annotation, earlier: Annotation): boolean;
  summarise(standing: Annotation[]): unknown;
}

const sameClient = (a: Annotation, b: Annotation) => a.clientId === b.clientId;
const sameVote = (a: Annotation, b: Annotation) => sameClient(a, b) && a.name === b.name;

/** TM7. An annotation's type ends in its method, as in `reaction:distinct.v1`. */
const METHODS: Record<string, Method> = {
  'flag.v1': { needsClientId: true, replaces: sameClient, summarise: clientList },
  'distinct.v1': {
    needsClientId: true,
    replaces: sameVote,
    summarise: (standing) => byName(standing, clientList),
  },
  'unique.v1': {
    needsClientId: true,
    replaces: sameClient,
    summarise: (standing) => byName(standing, clientList),
  },
  'multiple.v1': {
    needsClientId: false,
    replaces: (later, earlier) => later.action === DELETE && sameVote(later, earlier),
    summarise: (standing) => byName(standing, clientCounts),
  },
};

const methodName = (type: string) => type.split(':')[1] ?? '';

export function needsClientId(type: string): boolean {
  return lookUp(METHODS, methodName(type))?.needsClientId ?? false;
}

/** A summary for each type that names a method. */
export function summarise(annotations: Annotation[]): Record<string, unknown> {
  const summaries = groupBy(annotations, ({ type }) => type).map(
    ([type, ofType]) => [type, summariseType(methodName(type), ofType)] as const,
  );
  return Object.fromEntries(summaries.filter(([, summary]) => summary !== undefined));
}

function summariseType(name: string, annotations: Annotation[]): unknown {
  if (name === 'total.v1') {
    const step = (sum: number, { action }: Annotation) => (action === DELETE ? sum - 1 : sum + 1);
    return { total: annotations.reduce((sum, next) => Math.max(0, step(sum, next)), 0) };
  }
  const method = lookUp(METHODS, name);
  if (!method) return undefined;
  let standing: Annotation[] = [];
  for (const annotation of annotations) {
    standing = standing.filter((earlier) => !method.replaces(annotation, earlier));
    if (annotation.action !== DELETE) standing.push(annotation);
  }
  return method.summarise(standing);
}

function byName(annotations: Annotation[], summariseName: Method['summarise']) {
  const groups = groupBy(annotations, ({ name }) => name ?? '');
  return Object.fromEntries(groups.map(([name, group]) => [name, summariseName(group)]));
}

function clientList(annotations: Annotation[]) {
  const clientIds = annotations.map(({ clientId }) => clientId).sort();
  return { total: clientIds.length, clientIds, clipped: false };
}

function clientCounts(annotations: Annotation[]) {
  const sum = (group: Annotation[]) => group.reduce((total, { count = 1 }) => total + count, 0);
  const identified = annotations.filter(({ clientId }) => clientId !== undefined);
  const clients = groupBy(identified, ({ clientId }) => clientId!);
  return {
    total: sum(annotations),
    clientIds: Object.fromEntries(clients.map(([clientId, group]) => [clientId, sum(group)])),
    totalUnidentified: sum(annotations) - sum(identified),
    totalClientIds: clients.length,
    clipped: false,
  };
}

function groupBy<T>(items: T[], keyOf: (item: T) => string): [string, T[]][] {
  const keys = new Set(items.map(keyOf));
  return [...keys].map((key) => [key, items.filter((item) => keyOf(item) === key)]);
}
