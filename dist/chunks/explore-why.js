import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  gemFilesNamed,
  nearNames,
  nodesNamed
} from "./explore-names.shared.js";
import {
  distinctEdges,
  edgesAmong,
  gapsWithin,
  reachOfEntries
} from "./explore-reach.shared.js";
import {
  withGemsAdded
} from "./explore-gems.shared.js";
import "./fastest-levenshtein.shared.js";
import "./config-target-matcher.shared.js";
import "./picomatch.shared.js";
import {
  featureOf
} from "./graph-require-graph.shared.js";
import {
  isInGem
} from "./project-paths.shared.js";
import {
  groupBy
} from "./collections.shared.js";
import "./esbuild-helpers.shared.js";

// src/explore/chains.ts
var MAX_CHAINS = 50;
var MAX_STEPS = 2e5;
var ChainFinder = class {
  constructor(edges, targets) {
    this.targets = targets;
    const distinct = distinctEdges(edges);
    const incoming = groupBy(distinct, (edge) => edge.to);
    this.routes = {
      eager: routesTo(targets, incoming, ["eager"]),
      conditional: routesTo(targets, incoming, ["eager", "conditional"]),
      lazy: routesTo(targets, incoming, ["eager", "conditional", "lazy"])
    };
    const useful = distinct.filter((edge) => this.routes.lazy.has(edge.to));
    this.outgoing = groupBy(useful, (edge) => edge.from);
  }
  targets;
  routes;
  outgoing;
  /** The shortest eager chain, else conditional, else lazy: a lazy one does not explain why a file loads at boot. */
  shortest({ entry, loads }) {
    const loaded = [...this.targets].flatMap((target) => loads.get(target) ?? []);
    const load = loaded.find(({ certain }) => certain) ?? loaded[0];
    if (!load)
      return this.routes.lazy.has(entry) ? { when: "lazy", chain: follow(this.routes.lazy, entry) } : void 0;
    const when = load.certain ? "eager" : "conditional";
    const chain = follow(this.routes[when], entry);
    const runs = this.routes[when].has(entry) && chain.every((edge) => loads.has(edge.to));
    return { when, chain: runs ? chain : replayed(load, loads) };
  }
  /** The chains that visit no file twice, the shortest first. Each round finds those of one length. */
  all(entry) {
    let length2 = this.routes.lazy.get(entry)?.distance ?? Infinity;
    const search = { chains: [], steps: MAX_STEPS + length2 * MAX_CHAINS };
    if (length2 === 0) return { chains: [[]], complete: true };
    while (length2 < Infinity && !isSpent(search)) length2 = this.collect(entry, length2, search);
    return { chains: search.chains.slice(0, MAX_CHAINS), complete: !isSpent(search) };
  }
  /** Returns the next length that may have chains. */
  collect(entry, length2, search) {
    const chain = [];
    const visited = /* @__PURE__ */ new Set([entry]);
    const choices = [this.edgesFrom(entry)];
    let longer = Infinity;
    while (choices.length > 0 && !isSpent(search)) {
      search.steps--;
      const edge = choices.at(-1)?.next().value;
      if (!edge) {
        choices.pop();
        visited.delete(chain.pop()?.to ?? entry);
      } else if (!visited.has(edge.to)) {
        const least = chain.length + 1 + (this.routes.lazy.get(edge.to)?.distance ?? Infinity);
        if (least > length2) longer = Math.min(longer, least);
        else if (!this.targets.has(edge.to)) {
          chain.push(edge);
          visited.add(edge.to);
          choices.push(this.edgesFrom(edge.to));
        } else if (least === length2) search.chains.push([...chain, edge]);
      }
    }
    return longer;
  }
  edgesFrom(id) {
    return (this.outgoing.get(id) ?? []).values();
  }
};
function isSpent({ chains, steps }) {
  return chains.length > MAX_CHAINS || steps <= 0;
}
function routesTo(targets, incoming, allowed) {
  const routes = new Map([...targets].map((id) => [id, { distance: 0 }]));
  for (const [id, { distance }] of routes) {
    for (const step of incoming.get(id) ?? []) {
      if (allowed.includes(step.when) && !routes.has(step.from))
        routes.set(step.from, { distance: distance + 1, step });
    }
  }
  return routes;
}
function follow(routes, start) {
  const chain = [];
  for (let step = routes.get(start)?.step; step; step = routes.get(step.to)?.step) chain.push(step);
  return chain;
}
function replayed(load, loads) {
  const chain = [];
  for (let step = load.by; step; step = loads.get(step.from)?.by) chain.push(step);
  return chain.reverse();
}

// src/explore/why.ts
var SUREST_FIRST = ["eager", "conditional", "lazy"];
function explain(graph, config, target, { all = false } = {}) {
  const whole = withGemsAdded(graph);
  const reached = reachOfEntries(whole);
  const everyEdge = edgesAmong(whole, /* @__PURE__ */ new Set([...reached.keys(), ...graph.files]));
  const known = /* @__PURE__ */ new Set([...reached.keys(), ...graph.files, ...everyEdge.map((edge) => edge.to)]);
  const outsideGems = new Set([...known].filter((id) => !isInGem(id)));
  const targets = /* @__PURE__ */ new Set([...nodesNamed(target, graph, config, outsideGems), ...gemFilesNamed(target, everyEdge)]);
  const lineOf = ({ from, line }, to = "") => `${from}:${line}:${to}`;
  const doubles = new Set(everyEdge.filter(({ to }) => targets.has(to)).map((edge) => lineOf(edge, edge.gemFile)));
  const edges = everyEdge.filter((edge) => !doubles.has(lineOf(edge, edge.to)));
  const finder = new ChainFinder(edges, targets);
  const entries = whole.entries.flatMap((loads) => {
    const found = finder.shortest(loads);
    if (!found) return [];
    const every = all ? finder.all(loads.entry) : void 0;
    const chains = every?.chains.length ? every.chains : [found.chain];
    const complete = every?.complete ?? true;
    return [{ entry: loads.entry, when: found.when, chains: chains.map((chain) => chain.map(plain)), complete }];
  });
  const isLoaded = entries.length > 0;
  return {
    version: 1,
    target,
    nodes: [...targets],
    entries: entries.sort((a, b) => sureness(a) - sureness(b) || length(a) - length(b)),
    unreached: isLoaded ? [] : distinctEdges(edges.filter((edge) => targets.has(edge.to))).map(plain),
    suggestions: targets.size > 0 ? [] : nearNames(target, namesIn(graph, outsideGems, target)),
    notAnalysed: isLoaded ? [] : gapsWithin(graph, reached)
  };
}
function plain({ from, to, line, kind, when, feature, writtenInGem }) {
  return {
    from,
    to,
    line,
    kind,
    when,
    feature,
    ...writtenInGem !== void 0 && writtenInGem !== from && { writtenInGem }
  };
}
function namesIn(graph, nodes, like) {
  const features = [...nodes].map(featureOf);
  return new RegExp("^(::)?\\p{Lu}", "u").test(like) ? [...graph.files.flatMap((file) => graph.definitionsIn(file)), ...features] : [...features, ...graph.entries.flatMap((entry) => entry.gems().map(({ name }) => name))];
}
function sureness({ when }) {
  return SUREST_FIRST.indexOf(when);
}
function length({ chains }) {
  return chains[0]?.length ?? 0;
}
export {
  explain
};
