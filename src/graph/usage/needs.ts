import { memoize, uniqueBy } from "../../collections.ts";
import type { Use } from "../../parse/facts.ts";
import type { Package } from "../../project/package.ts";
import { lastName } from "../names.ts";
import type { Survey } from "../survey.ts";
import { featureOf, isOutside, type NodeId } from "../require-graph.ts";
import { ConstantNeeds } from "./constant-needs.ts";
import { MethodNeeds } from "./method-needs.ts";
import { type Need, wordOf } from "./need.ts";
import { Definitions } from "./definitions.ts";
import { Users } from "./users.ts";

/** Who uses what, among the files of one survey. Each file is worked out when it is first asked about. */
export class Needs {
  readonly definitions: Definitions;
  readonly constants: ConstantNeeds;
  readonly methods: MethodNeeds;
  readonly users: Users;

  constructor(private readonly survey: Survey) {
    this.definitions = new Definitions(survey);
    this.constants = new ConstantNeeds(survey, this.definitions);
    this.methods = new MethodNeeds(survey, this.definitions, this.constants);
    this.users = new Users(survey, this);
  }

  readonly constantsOf = memoize((file: string): Need[] => {
    const uses = this.survey.factsOf(file)?.constantUses ?? [];
    const needs = uses.flatMap((use) => this.constants.of(file, use));
    return uniqueBy(
      needs,
      ({ name, isLater, certainty, sources }) => `${name} ${isLater} ${certainty} ${sources.length}`,
    );
  });

  readonly of = memoize((file: string): Need[] => {
    const named = this.namedIn(file);
    return [...named, ...named.flatMap((need) => this.atLoadTime(need) ?? []), ...this.constants.ofReopenings(file)];
  });

  /** What a file's code refers to, which leaves out the namespaces that it merely opens. */
  namedIn(file: string): Need[] {
    const { methodUses = [], globalUses = [] } = this.survey.factsOf(file) ?? {};
    return [
      ...this.constantsOf(file),
      ...methodUses.flatMap((use) => this.methods.of(file, use) ?? []),
      ...globalUses.flatMap((use) => this.ofGlobal(file, use) ?? []),
    ];
  }

  /** Whether any file of a package finds constants by a computed name. Rails does, as for `validates :to, email: true`. */
  readonly looksUpConstants = memoize((owner: Package): boolean => {
    const { project } = this.survey;
    const { ownFiles, sources } = project.layout;
    return (
      owner.isRailsApp || ownFiles.some((file) => sources.get(file)?.reflects && project.packageOf(file) === owner)
    );
  });

  /** The names by which code could use what a node defines. */
  readonly wordsFor = memoize((id: NodeId): string[] => {
    if (!isOutside(id)) {
      const constants = this.definitions.constantsIn(id).map(({ name }) => lastName(name));
      return [...new Set([...constants, ...this.definitions.extensionsIn(id).map(({ name }) => name)])];
    }
    const feature = this.survey.catalog.feature(featureOf(id));
    const { constants = [], globals = [], methods = [] } = feature ?? {};
    const outermost = constants.filter(
      (name) => !constants.includes(name.slice(0, Math.max(0, name.lastIndexOf("::")))),
    );
    return [...new Set([...outermost.map(lastName), ...globals, ...methods.map(({ name }) => name)])];
  });

  /** A load-time copy of a need, if the method or block with the use was seen to run while a file loads. */
  private atLoadTime(need: Need): Need | undefined {
    const early = need.isLater ? this.survey.log.earlyUses.get(need.file)?.get(wordOf(need)) : undefined;
    if (!early) return undefined;
    // If a method runs, its own file has loaded. Only an entry's replay can tell whether it had got far enough.
    const isCertain = early.isCertain && early.line === need.line && !need.providers.includes(need.file);
    const certainty = isCertain ? need.certainty : "possible";
    return { ...need, isLater: false, runsAt: early.loading, certainty };
  }

  private ofGlobal(file: string, { name, line, later, guarded }: Use): Need | undefined {
    const { names, project } = this.survey;
    const providers = project.catalog
      .globalProviders(name)
      .filter(names.isOutside)
      .map(({ id }) => id);
    if (providers.length === 0) return undefined;
    const certainty = guarded ? "possible" : "sure";
    return { file, line, name, isLater: later ?? false, certainty, providers, mainProviders: [], sources: providers };
  }
}

/**
 * The words that count as a mention of a name: the name itself, and `to_*` for `to_json`, as in `send("to_#{format}")`.
 */
export function spellingsOf(name: string): string[] {
  return [name, ...Array.from(name.matchAll(/_/g), ({ index }) => `${name.slice(0, index + 1)}*`)];
}
