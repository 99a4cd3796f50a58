// Stats are posted, and served at protocol version 2, as a tree. Later versions have flat entries.

/** The entries that the number at a path of the tree counts towards: its own, and the totals. */
export function entryNames(path: string[]): Set<string> {
  const [group, ...rest] = path;
  const [first, second, third] = rest;
  if ((group === 'inbound' || group === 'outbound') && rest.length === 3) {
    const scopes = [`messages.${group}.${first}`, `messages.${group}.all`, 'messages.all'];
    return new Set(scopes.flatMap((scope) => withTotal(scope, second, third)));
  }
  if (group === 'persisted' && rest.length === 2) {
    return new Set(withTotal('messages.persisted', first, second));
  }
  if (group === 'connections' && rest.length === 2) return new Set(withTotal(group, first, second));
  if ((group === 'apiRequests' || group === 'tokenRequests') && rest.length === 1) {
    return new Set(withTotal('apiRequests', group === 'apiRequests' ? 'other' : group, first));
  }
  return new Set([path.join('.')]);
}

function withTotal(scope: string, kind: string | undefined, measure: string | undefined): string[] {
  return [`${scope}.${kind}.${measure}`, `${scope}.all.${measure}`];
}

interface Tree {
  [key: string]: Tree | number;
}

export function asTree(entries: Record<string, number>): Tree {
  const tree: Tree = Object.create(null);
  for (const [name, value] of Object.entries(entries)) {
    if (name.startsWith('apiRequests.all.')) continue;
    const path = name
      .replace(/^messages\.|^apiRequests\.(?=tokenRequests\.)|(?<=^apiRequests\.)other\./, '')
      .split('.');
    const measure = path.pop()!;
    let node = tree;
    for (const key of path) {
      if (typeof node[key] !== 'object') node[key] = Object.create(null);
      node = node[key] as Tree;
    }
    node[measure] = value;
  }
  return tree;
}
