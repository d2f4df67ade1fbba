import { closure, memoize } from "../../collections.ts";
import { isRequire, type Link } from "../../graph/links.ts";
import type { NodeId } from "../../graph/require-graph.ts";
import type { Model } from "../../graph/availability/model.ts";
import { spellingsOf } from "../../graph/usage/needs.ts";

/** Tells whether a file uses what the target of one of its requires defines. */
export class Targets {
  constructor(private readonly model: Model) {}

  isUsedBy({ from: file, to: target }: Link): boolean {
    const needs = this.model.needsAround(file);
    const nodes = this.nodesOf(target);
    if (needs.of(file).some(({ sources }) => sources.some((id) => nodes.has(id)))) return true;
    // A gem's class may count on the core extension that loads it, as `HashWithIndifferentAccess` does.
    const parts = target.startsWith("gem:")
      ? this.model.loads.atLoadFrom(target).filter((id) => id.startsWith("gem:"))
      : [];
    if (
      needs
        .constantsOf(file)
        .some(({ sources, isNamespace }) => !isNamespace && sources.some((id) => parts.includes(id)))
    )
      return true;

    const { mentions = [], methodNames = [], methodUses = [] } = this.model.project.factsOf(file) ?? {};
    // A file that redefines a library's method must come after it, and one that overrides it may call it.
    const mayOverride =
      needs.definitions.extensionsIn(file).length > 0 || methodUses.some(({ name }) => name === "super");
    // In `klass.parse(text)`, the receiver may be the very class that the target extends.
    const calls = methodUses.flatMap(({ on, name }) => (on === undefined ? name : []));
    return [...mentions, ...calls, ...(mayOverride ? methodNames : [])].some((name) => this.wordsOf(target).has(name));
  }

  /** A target that defines nothing stands for the files that it requires. */
  private readonly nodesOf = memoize((target: NodeId) => {
    const { needs, loads } = this.model;
    return closure([target], (id) =>
      needs.wordsFor(id).length > 0 ? [] : loads.from(id).flatMap((link) => (isRequire(link) ? link.to : [])),
    );
  });

  private readonly wordsOf = memoize(
    (target: NodeId) => new Set([...this.nodesOf(target)].flatMap(this.model.needs.wordsFor).flatMap(spellingsOf)),
  );
}
