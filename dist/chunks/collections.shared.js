import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/collections.ts
function append(groups, key, item) {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}
function groupBy(items, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}
function uniqueBy(items, keyOf) {
  const firsts = /* @__PURE__ */ new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!firsts.has(key)) firsts.set(key, item);
  }
  return [...firsts.values()];
}
function memoize(compute) {
  const results = /* @__PURE__ */ new Map();
  return (key) => {
    const known = results.get(key);
    if (known !== void 0 || results.has(key)) return known;
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}
function remember(values, key, compute) {
  if (!values.has(key)) values.set(key, compute());
  return values.get(key);
}
function once(compute) {
  let remembered;
  return () => (remembered ??= { result: compute() }).result;
}
function closure(starts, next) {
  const reached = new Set(starts);
  for (const node of reached) for (const neighbour of next(node)) reached.add(neighbour);
  return reached;
}
function reaches(starts, next, isGoal) {
  const reached = new Set(starts);
  for (const node of reached) {
    if (isGoal(node)) return true;
    for (const neighbour of next(node)) reached.add(neighbour);
  }
  return false;
}

export {
  append,
  groupBy,
  uniqueBy,
  memoize,
  remember,
  once,
  closure,
  reaches
};
