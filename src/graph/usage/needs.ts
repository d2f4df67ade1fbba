import { append, memoize, once, uniqueBy } from "../../collections.ts";
import type { Use } from "../../parse/facts.ts";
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

  readonly of = memoize((file: string): Need[] => {
    const { methodUses = [], globalUses = [] } = this.run.stage.project.layout.sources.get(file) ?? {};
    return [
      ...this.constantsOf(file),
      ...this.constants.ofReopenings(file),
      ...methodUses.flatMap((use) => this.methods.of(file, use) ?? []),
      ...globalUses.flatMap((use) => this.ofGlobal(file, use) ?? []),
    ];
  });

  /** The needs that a node may be meeting, in any file. A mere mention of one of its names counts as one. */
  readonly metBy = memoize((id: NodeId): Need[] => {
    const words = this.wordsFor(id);
    const { users, mentioners } = this.filesByWord();
    const isMet = (need: Need): boolean => need.providers.includes(id) || (need.outer?.providers.includes(id) ?? false);
    const candidates = new Set([...words, ...this.namespacesIn(id)].flatMap((word) => users.get(word) ?? []));
    // A file that autoloads this one names its constant without using it.
    const registrars = this.provisions.constantsIn(id).flatMap(({ autoload }) => autoload?.registrars ?? []);
    const mentionersOf = (name: string): string[] =>
      (mentioners.get(name) ?? []).filter((file) => !registrars.includes(file));
    // A word such as `ClassMethods`, which many files define, points at none of them.
    const isTelling = (name: string): boolean =>
      isOutside(id) || this.run.stage.names.definersOfAny(name).length <= MAX_NAMESAKES;
    const mentions = words
      .filter(isTelling)
      .flatMap((name) => mentionersOf(name).map((file) => mention(file, name, id)));
    return [...[...candidates].flatMap((file) => this.of(file).filter(isMet)), ...mentions];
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

  /** The names that a node opens or autoloads without being their home. */
  private namespacesIn(id: NodeId): string[] {
    const { catalog, sources } = this.run.stage.project.layout;
    const defined = isOutside(id) ? catalog.feature(featureOf(id))?.constants : sources.get(id)?.defines;
    return [...(defined ?? []).map(lastName), ...this.provisions.autoloadsIn(id).map(({ name }) => lastName(name))];
  }

  private readonly filesByWord = once(() => {
    const [users, mentioners] = [new Map<string, string[]>(), new Map<string, string[]>()];
    const add = (index: Map<string, string[]>, word: string, file: string): void => {
      if (index.get(word)?.at(-1) !== file) append(index, word, file);
    };
    for (const file of this.run.scopes.keys()) {
      const facts = this.run.stage.project.layout.sources.get(file);
      if (!facts) continue;
      for (const { name } of facts.constantUses) for (const word of name.split("::")) add(users, word, file);
      for (const name of facts.defines) add(users, lastName(name), file);
      for (const { name } of facts.methodUses) add(users, name, file);
      for (const { name } of facts.globalUses) add(users, name, file);
      for (const word of facts.mentions) add(mentioners, word, file);
    }
    return { users, mentioners };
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

function mention(file: string, name: string, provider: NodeId): Need {
  const providers = [provider];
  return { file, line: 1, name, isLater: true, certainty: "possible", providers, anchors: [], sources: providers };
}
