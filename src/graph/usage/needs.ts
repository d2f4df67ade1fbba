import { append, memoize, once, uniqueBy } from "../../collections.ts";
import type { Facts, Use } from "../../parse/facts.ts";
import { lastName } from "../names.ts";
import type { Run } from "../replay/run.ts";
import { featureOf, isOutside, type NodeId } from "../require-graph.ts";
import { ConstantNeeds } from "./constant-needs.ts";
import { MethodNeeds } from "./method-needs.ts";
import type { Need } from "./need.ts";
import { Provisions } from "./provisions.ts";

const MAX_NAMESAKES = 5;

/** Who uses what, among the files of one run. Each file is worked out when it is first asked about. */
export class Needs {
  readonly provisions: Provisions;
  readonly constants: ConstantNeeds;
  private readonly methods: MethodNeeds;

  constructor(private readonly run: Run) {
    this.provisions = new Provisions(run);
    this.constants = new ConstantNeeds(run, this.provisions);
    this.methods = new MethodNeeds(run, this.provisions, this.constants);
  }

  readonly constantsOf = memoize((file: string): Need[] => {
    const uses = this.run.stage.project.layout.sources.get(file)?.constantUses ?? [];
    const needs = uses.flatMap((use) => this.constants.of(file, use));
    return uniqueBy(
      needs,
      ({ name, isLater, certainty, sources }) => `${name} ${isLater} ${certainty} ${sources.length}`,
    );
  });

  readonly of = memoize((file: string): Need[] => [...this.namedIn(file), ...this.constants.ofReopenings(file)]);

  /** What a file's code refers to, which leaves out the namespaces that it merely opens. */
  namedIn(file: string): Need[] {
    const facts = this.run.stage.project.layout.sources.get(file);
    return [...this.constantsOf(file), ...(facts ? this.ofCalls(file, facts) : [])];
  }

  /** What a file's method calls and globals need. */
  ofCalls(file: string, { methodUses, globalUses }: Facts): Need[] {
    const needs: Need[] = [];
    for (const use of methodUses) {
      const need = this.methods.of(file, use);
      if (need) needs.push(need);
    }
    return [...needs, ...globalUses.flatMap((use) => this.ofGlobal(file, use) ?? [])];
  }

  /** Whether a library or a file adds a method of this name to a class that is not its own. */
  isOffered(name: string): boolean {
    return this.methods.isOffered(name);
  }

  /** The needs that a node may be meeting, in any file. A mere mention of one of its names counts as one. */
  readonly metBy = memoize((id: NodeId): Need[] => {
    // A file that autoloads this one names its constant without using it.
    const registrars = this.provisions.constantsIn(id).flatMap(({ autoload }) => autoload?.registrars ?? []);
    const mentionersOf = (name: string): string[] =>
      spellingsOf(name)
        .flatMap((word) => this.mentioners().get(word) ?? [])
        .filter((file) => !registrars.includes(file));
    // A word such as `ClassMethods`, which many files define, points at none of them.
    const isTelling = (name: string): boolean =>
      isOutside(id) || this.run.stage.names.definersOfAny(name).length <= MAX_NAMESAKES;
    const mentions = this.wordsFor(id)
      .filter(isTelling)
      .flatMap((name) => mentionersOf(name).map((file) => mention(file, name, id)));
    return [...(this.byProvider().get(id) ?? []), mentions].flat();
  });

  /** The names by which code could use what a node defines. */
  readonly wordsFor = memoize((id: NodeId): string[] => {
    if (!isOutside(id)) {
      const constants = this.provisions.constantsIn(id).map(({ name }) => lastName(name));
      return [...new Set([...constants, ...this.provisions.extensionsIn(id).map(({ name }) => name)])];
    }
    const feature = this.run.stage.project.layout.catalog.feature(featureOf(id));
    const { constants = [], globals = [], methods = [] } = feature ?? {};
    const outermost = constants.filter(
      (name) => !constants.includes(name.slice(0, Math.max(0, name.lastIndexOf("::")))),
    );
    return [...new Set([...outermost.map(lastName), ...globals, ...methods.map(({ name }) => name)])];
  });

  /** Needs for one name share one list of providers, which for a namespace is long, so each list is read once. */
  private readonly byProvider = once(() => {
    const byList = new Map<readonly NodeId[], Need[]>();
    for (const file of this.run.scopes.keys()) {
      for (const need of this.of(file)) {
        // The rest of a path is a need of its own, and whatever meets that brings the namespace.
        if (need.isNamespace && need.isLater) continue;
        append(byList, need.providers, need);
        if (need.outer) append(byList, need.outer.providers, need);
      }
    }
    const groups = new Map<NodeId, Need[][]>();
    for (const [providers, needs] of byList) for (const id of providers) append(groups, id, needs);
    return groups;
  });

  private readonly mentioners = once(() => {
    const byWord = new Map<string, string[]>();
    for (const file of this.run.scopes.keys()) {
      for (const word of this.run.stage.project.layout.sources.get(file)?.mentions ?? []) append(byWord, word, file);
    }
    return byWord;
  });

  private ofGlobal(file: string, { name, line, later, guarded }: Use): Need | undefined {
    const { names, project } = this.run.stage;
    const providers = project.layout.catalog
      .globalProviders(name)
      .filter(names.isOutside)
      .map(({ id }) => id);
    if (providers.length === 0) return undefined;
    const certainty = guarded ? "possible" : "sure";
    return { file, line, name, isLater: later ?? false, certainty, providers, anchors: [], sources: providers };
  }
}

/** The mentions that stand for a name: itself, and `to_*` for `to_json`. */
export function spellingsOf(name: string): string[] {
  return [name, ...Array.from(name.matchAll(/_/g), ({ index }) => `${name.slice(0, index + 1)}*`)];
}

function mention(file: string, name: string, provider: NodeId): Need {
  const providers = [provider];
  return { file, line: 1, name, isLater: true, certainty: "possible", providers, anchors: [], sources: providers };
}
