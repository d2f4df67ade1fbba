import { append, groupBy, memoize, once } from "../../collections.ts";
import type { Facts } from "../../parse/facts.ts";
import { lastName } from "../names.ts";
import type { Survey } from "../survey.ts";
import { featureOf, isOutside, type NodeId } from "../require-graph.ts";
import { isAmong } from "../availability/search.ts";
import { type Need, needFor, wordOf } from "./need.ts";
import { type Needs, spellingsOf } from "./needs.ts";

/** A name that more files than this define, such as `ClassMethods`, does not identify any of them. */
const MAX_NAMESAKES = 5;

/** Finds the uses of what a node defines, in any file. Only files that contain one of its names are examined. */
export class Users {
  constructor(
    private readonly survey: Survey,
    private readonly needs: Needs,
  ) {}

  /** The uses, grouped by their providers. A mention of one of the node's names, such as a symbol, counts as a use. */
  readonly of = memoize((id: NodeId): Need[][] => {
    const groups = this.wordsThatLeadTo(id).flatMap(this.needsNamed);
    const isFor = ([need]: Need[]): boolean =>
      [need?.providers, need?.outer?.providers].some((nodes) => nodes && isAmong(nodes, id));
    return [...groups.filter(isFor), this.mentionsOf(id)].filter((group) => group.length > 0);
  });

  /**
   * The files that contain a name which one of these nodes defines or autoloads. They may refer to something else by
   * it.
   */
  filesUsing(ids: Iterable<NodeId>, among?: ReadonlySet<NodeId>): string[] {
    const words = [...ids].flatMap((id) => this.outermostWordsFor(id));
    return this.filesNaming(words, among);
  }

  filesNaming(words: readonly string[], among?: ReadonlySet<NodeId>): string[] {
    if (!among) return [...new Set(words)].flatMap((word) => this.index().users.get(word) ?? []);
    const wanted = new Set(words);
    const { sources } = this.survey.project.layout;
    const isNaming = (facts: Facts | undefined): boolean =>
      !!facts && [...wordsUsedIn(facts)].some((word) => wanted.has(word));
    return wanted.size === 0 ? [] : [...among].filter((file) => isNaming(sources.get(file)));
  }

  /** The files that have a word in a symbol or in evaluated text. */
  readonly mentionersOf = (word: string): string[] => this.index().mentioners.get(word) ?? [];

  /** Code reaches `Cart::LIMIT` only by naming, opening or inheriting from `Cart`, so `LIMIT` is left out. */
  private outermostWordsFor(id: NodeId): string[] {
    const { definitions } = this.needs;
    const constants = new Set(definitions.constantsIn(id).map(({ name }) => name));
    const isNested = (name: string): boolean => constants.has(name.slice(0, Math.max(0, name.lastIndexOf("::"))));
    const outermost = [...constants].filter((name) => !isNested(name));
    const inner = new Set([...constants].filter(isNested).map(lastName));
    const autoloaded = definitions.autoloadsIn(id).map(({ name }) => name);
    return [
      ...this.needs.wordsFor(id).filter((word) => !inner.has(word)),
      ...[...outermost, ...autoloaded].map(lastName),
    ];
  }

  private wordsThatLeadTo(id: NodeId): string[] {
    const { sources, catalog } = this.survey.project.layout;
    const defines = (isOutside(id) ? catalog.feature(featureOf(id))?.constants : sources.get(id)?.defines) ?? [];
    const autoloads = this.needs.definitions.autoloadsIn(id).map(({ name }) => name);
    const constants = [...defines, ...autoloads].map(lastName);
    return [...new Set([...this.needs.wordsFor(id), ...constants])];
  }

  private readonly needsNamed = memoize((word: string): Need[][] => {
    const needs = (this.index().users.get(word) ?? [])
      .flatMap((file) => this.needs.of(file))
      // In `Shop::Cart`, `Cart` is a need of its own, and whatever defines it also defines `Shop`.
      .filter((need) => wordOf(need) === word && !(need.isNamespace && need.isLater));
    // All needs of one constant share the same array, so a long one is compared by identity.
    return [...groupBy(needs, ({ providers }) => (providers.length > 16 ? providers : providers.join())).values()];
  });

  private mentionsOf(id: NodeId): Need[] {
    const { names } = this.survey;
    // A file that autoloads this one names its constant without using it.
    const registrars = this.needs.definitions.constantsIn(id).flatMap(({ autoload }) => autoload?.registrars ?? []);
    const files = this.needs
      .wordsFor(id)
      .filter((word) => isOutside(id) || names.definersOfAny(word).length <= MAX_NAMESAKES)
      .flatMap(spellingsOf)
      .flatMap(this.mentionersOf);
    return [...new Set(files)].filter((file) => !registrars.includes(file)).map((file) => needFor([id], file));
  }

  private readonly index = once(() => {
    const [users, mentioners] = [new Map<string, string[]>(), new Map<string, string[]>()];
    for (const file of this.survey.scopes.keys()) {
      const facts = this.survey.factsOf(file);
      for (const word of facts ? wordsUsedIn(facts) : []) append(users, word, file);
      for (const word of facts?.mentions ?? []) append(mentioners, word, file);
    }
    return { users, mentioners };
  });
}

function wordsUsedIn({ constantUses, defines, methodUses, globalUses }: Facts): Set<string> {
  const constants = [...constantUses.map(({ name }) => name), ...defines].flatMap((path) => path.split("::"));
  return new Set([...constants, ...[...methodUses, ...globalUses].map(({ name }) => name)]);
}
