import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  append
} from "./shared-collections.js";

// src/graph/links.ts
var URGENCY = { lazy: 0, conditional: 1, eager: 2 };
var NONE = [];
function runsAtLoad(link) {
  return link.when !== "lazy";
}
function isRequire(link) {
  return link.kind === "require" || link.kind === "require_relative";
}
var Links = class {
  /** The links of these files can be read from their own end only, so that no verdict on other code depends on them. */
  constructor(isApart) {
    this.isApart = isApart;
  }
  isApart;
  outgoing = /* @__PURE__ */ new Map();
  sorted = /* @__PURE__ */ new Map();
  incoming;
  /** One line may be met several times, and counts at its most urgent. */
  add(link) {
    const known = this.find(link);
    if (known && URGENCY[known.when] >= URGENCY[link.when]) return;
    const links = this.outgoing.get(link.from) ?? /* @__PURE__ */ new Map();
    this.outgoing.set(link.from, links.set(keyOf(link), link));
    this.sorted.delete(link.from);
    this.incoming = void 0;
  }
  find(edge) {
    return this.outgoing.get(edge.from)?.get(keyOf(edge));
  }
  /** In the order of their lines. */
  from(file) {
    let links = this.sorted.get(file);
    if (!links) {
      const unsorted = this.outgoing.get(file);
      if (!unsorted) return NONE;
      this.sorted.set(file, links = [...unsorted.values()].sort((a, b) => a.line - b.line));
    }
    return links;
  }
  to(id) {
    return this.byTarget().get(id) ?? NONE;
  }
  targets() {
    return this.byTarget().keys();
  }
  byTarget() {
    if (this.incoming) return this.incoming;
    const incoming = /* @__PURE__ */ new Map();
    for (const [file, links] of this.outgoing) {
      if (!this.isApart(file)) for (const link of links.values()) append(incoming, link.to, link);
    }
    return this.incoming = incoming;
  }
};
function keyOf({ kind, line, to }) {
  return kind === "constant" ? to : `${line} ${kind} ${to}`;
}

export {
  runsAtLoad,
  isRequire,
  Links
};
