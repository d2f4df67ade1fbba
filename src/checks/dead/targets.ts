import { closure, memoize } from "../../collections.ts";
import type { Model } from "../../graph/availability/model.ts";
import { isRequire, type Link } from "../../graph/links.ts";
import { featureOf, isOutside, type NodeId } from "../../graph/require-graph.ts";
import { spellingsOf } from "../../graph/usage/needs.ts";

/** Tells whether a file uses what the target of one of its requires defines. */
export class Targets {
  constructor(private readonly model: Model) {}

  isUsedBy({ from: file, to: target }: Link): boolean {
    const { project, loads, needsAround } = this.model;
    const needs = needsAround(file);
    if (needs.of(file).some(({ sources }) => sources.some((id) => this.nodesOf(target).has(id)))) return true;
    // A gem's class may count on the core extension that loads it, as `HashWithIndifferentAccess` does.
    const parts = [target, ...loads.atLoadFrom(target)].filter(
      (id) => target.startsWith("gem:") && id.startsWith("gem:"),
    );
    const classes = needs.constantsOf(file).flatMap(({ sources, isNamespace }) => (isNamespace ? [] : sources));
    if (classes.some((id) => parts.includes(id))) return true;

    const { mentions = [], defines = [], methodNames = [], methodUses = [] } = project.factsOf(file) ?? {};
    // A file that reopens a class may replace, or test for, the methods that a library adds to it.
    const library = isOutside(target) ? project.catalog.feature(featureOf(target)) : undefined;
    if (library?.methods.some(({ owner }) => defines.includes(owner))) return true;
    const mayOverride =
      needs.definitions.extensionsIn(file).length > 0 || methodUses.some(({ name }) => name === "super");
    return [...mentions, ...(mayOverride ? methodNames : [])].some((name) => this.wordsOf(target).has(name));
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
