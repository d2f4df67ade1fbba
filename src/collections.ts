export function append<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

export function groupBy<Key, Item>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

/** The first item for each key. */
export function uniqueBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => unknown): Item[] {
  const firsts = new Map<unknown, Item>();
  for (const item of items) {
    const key = keyOf(item);
    if (!firsts.has(key)) firsts.set(key, item);
  }
  return [...firsts.values()];
}

export function memoize<Key, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Result;
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}

/** The value for a key, which is computed and stored on first use. */
export function remember<Key, Value>(values: Map<Key, Value>, key: Key, compute: () => Value): Value {
  if (!values.has(key)) values.set(key, compute());
  return values.get(key) as Value;
}

export function once<Result>(compute: () => Result): () => Result {
  let remembered: { result: Result } | undefined;
  return () => (remembered ??= { result: compute() }).result;
}

/** All that can be reached from `starts`, themselves included, nearest first. */
export function closure<Node>(starts: Iterable<Node>, next: (node: Node) => Iterable<Node>): Set<Node> {
  const reached = new Set(starts);
  for (const node of reached) for (const neighbour of next(node)) reached.add(neighbour);
  return reached;
}

/** Like a search of `closure`, but it stops at the first node that it is looking for. */
export function reaches<Node>(
  starts: Iterable<Node>,
  next: (node: Node) => Iterable<Node>,
  isGoal: (node: Node) => boolean,
): boolean {
  const reached = new Set(starts);
  for (const node of reached) {
    if (isGoal(node)) return true;
    for (const neighbour of next(node)) reached.add(neighbour);
  }
  return false;
}
