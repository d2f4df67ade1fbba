import { closure, memoize, once, uniqueBy } from "../collections.ts";
import type { Facts } from "../parse/facts.ts";
import type { Entry } from "../project/package.ts";
import { isInGem, isWithin } from "../project/paths.ts";
import type { Project } from "../project/project.ts";
import { EntryReplay } from "./entry-replay.ts";
import { runsInProduction } from "./frameworks/rails/production.ts";
import { gapsOf } from "./gaps.ts";
import { intoGem, isGemLink, type Link, Links } from "./links.ts";
import type { Cycle, Log } from "./replay/log.ts";
import type { Run, ReplayContext } from "./replay/run.ts";
import type { Gap, NodeId, Reference, RequireGraph } from "./require-graph.ts";
import { type Model, modelOf } from "./availability/model.ts";
import { sharedReplays, type SimilarRevision } from "./shared-replays.ts";
import { replayTest, survey } from "./survey.ts";
import type { Absence } from "./usage/absences.ts";
import type { Names } from "./names.ts";
import type { Resolver } from "./resolver.ts";
import { Needs } from "./usage/needs.ts";

/**
 * Everything that is known about one revision. The checks read this, and `graph`, `why` and `uses` see it as a
 * RequireGraph.
 */
export class Analysis implements RequireGraph {
  readonly project: Project;
  readonly names: Names;
  readonly resolver: Resolver;
  readonly links = new Links((file) => this.testRuns.has(file));
  /** The links within gems, and those that lead into or out of one. */
  readonly gemLinks = new Links(() => false);
  readonly needs: Needs;
  readonly model: Model;
  readonly entries: readonly EntryReplay[];
  /** The entries, plus the detected ones that the configuration leaves out. Those must still keep working. */
  readonly hosts: readonly EntryReplay[];
  readonly files: readonly string[];
  readonly logs: readonly Log[];
  readonly survey: Run;
  private readonly testRuns: ReadonlyMap<string, Run>;

  constructor(
    readonly context: ReplayContext,
    tests: readonly string[],
    similar?: SimilarRevision,
  ) {
    this.project = context.project;
    this.names = context.names;
    this.resolver = context.resolver;
    const { entries, otherEntries, config } = this.project.layout;
    this.survey = survey(context);
    this.testRuns = new Map(
      tests.filter((file) => !this.survey.loads.has(file)).map((file) => [file, replayTest(context, file)]),
    );
    const surveys = [this.survey, ...this.testRuns.values()];
    for (const { log } of surveys) for (const link of log.links) this.addLink(link);

    const chosen = entries.length > 0 || config.entries ? entries : this.unrequiredFiles();
    const sharedReplayOf = similar && sharedReplays(context, similar);
    const replay = (entry: Entry): EntryReplay => sharedReplayOf?.(entry) ?? new EntryReplay(context, entry);
    this.entries = chosen.map(replay);
    this.hosts = [...this.entries, ...otherEntries.map(replay)];
    // If an entry's replay has a link that the survey does not, that link depends on what was loaded before it.
    for (const { log } of this.hosts)
      for (const link of log.links) {
        const isKnown = (isGemLink(link) ? this.gemLinks : this.links).find(link);
        if (!isKnown) this.addLink({ ...link, when: link.when === "eager" ? "conditional" : link.when });
      }
    this.files = surveys.flatMap(({ scopes }) => [...scopes.keys()].filter((file) => !isInGem(file))).sort();
    this.logs = [...this.hosts, ...surveys].map(({ log }) => log);
    this.needs = new Needs(this.survey);
    this.model = modelOf(this.survey, this);
  }

  get loadPaths(): readonly string[] {
    return this.project.loadPaths;
  }

  get gaps(): readonly Gap[] {
    return this.reportedGaps();
  }

  readonly factsOf = (file: string): Facts | undefined => this.project.factsOf(file);

  /** The needs to use for a file. Each test is replayed separately, so it has its own. */
  readonly needsAround = memoize((file: string): Needs => {
    const run = this.testRuns.get(file);
    return run ? new Needs(run) : this.needs;
  });

  /** Whether a file loads something that we cannot see. */
  readonly loadsUnseen = (file: string): boolean => (this.testRuns.get(file) ?? this.survey).log.unseen.has(file);

  /** A file's links, and one more for each file that a constant in its methods would autoload. */
  readonly edgesFrom = memoize((file: string): readonly Link[] => {
    const own = this.links.from(file);
    const autoloaded = this.needs.constantsOf(file).flatMap(({ autoload, name, line }): Link[] => {
      const to = autoload?.target;
      return to === undefined || to === file || autoload?.registrars.every(isInGem)
        ? []
        : [{ from: file, to, line, kind: "constant", when: "lazy", feature: name }];
    });
    const added = uniqueBy(autoloaded, ({ to }) => to).filter((link) => !this.links.find(link));
    return added.length === 0 ? own : [...own, ...added].sort((a, b) => a.line - b.line);
  });

  gemEdgesFrom(file: string): readonly Link[] {
    return this.gemLinks.from(file);
  }

  /** All that an entry loads, or may come to load. */
  readonly reachOf = memoize((replay: EntryReplay): ReadonlySet<NodeId> =>
    closure(replay.loads.keys(), (id) => [...this.links.from(id).map(({ to }) => to), ...this.guessesOf(id)]),
  );

  /** The entries that load a file, or may load it later. */
  readonly hostsOf = memoize((file: string): EntryReplay[] =>
    this.hosts.filter((replay) => replay.loads.has(file) || this.reachOf(replay).has(file)),
  );

  /** The files that a computed require in this file could load. */
  guessesOf(file: string): readonly string[] {
    return this.guesses().get(file) ?? [];
  }

  /** The cycles that any run met, the shortest first. */
  readonly cycles = once((): Cycle[] => {
    const all = this.logs.flatMap(({ cycles }) => cycles).sort((a, b) => a.length - b.length);
    return uniqueBy(all, ({ closing }) => this.links.find(closing) ?? closing);
  });

  /** The constants and methods that an entry uses before anything has defined them. */
  readonly absences = once((): Absence[] => this.model.absences.all());

  /** The replays of each Rails application's boot and Rakefile in the production environment. */
  readonly runsInProduction = once(() => runsInProduction(this.context));

  /** Replays any file as an entry. */
  readonly replayOf = memoize((file: string): EntryReplay => {
    return this.hosts.find(({ entry }) => entry === file) ?? new EntryReplay(this.context, this.asEntry(file));
  });

  definitionsIn(file: string): readonly string[] {
    return this.needs.definitions.constantsIn(file).map(({ name }) => name);
  }

  referencesIn(file: string): readonly Reference[] {
    const known = this.needsAround(file)
      .namedIn(file)
      .filter(({ certainty, name }) => certainty !== "possible" || /^[A-Z][\w:]*$/.test(name));
    const references = known.flatMap(({ name, line, sources, mainProviders, providers }) => {
      const provider = sources.length > 0 ? (mainProviders[0] ?? sources[0]) : undefined;
      return provider === undefined || isInGem(provider) || providers.includes(file) ? [] : [{ name, line, provider }];
    });
    return references.sort((a, b) => a.line - b.line);
  }

  providersOf(constant: string): readonly NodeId[] {
    const name = constant.replace(/^::/, "");
    const [need] = this.needs.constants.of("", { name, line: 1, scope: 0 }).filter((each) => each.name === name);
    return (need?.sources.length ? need.sources : (need?.providers ?? [])).filter(
      (id) => !need?.autoload?.registrars.includes(id),
    );
  }

  readonly allGaps = once(() => gapsOf(this.project, this.files, this.logs).filter(({ file }) => !isInGem(file)));

  private readonly reportedGaps = once(() => this.allGaps().filter(({ file }) => this.project.isReported(file)));

  private readonly guesses = once(() => {
    const guesses = new Map<string, string[]>();
    for (const { file, candidates } of this.survey.log.computed)
      guesses.set(file, [...(guesses.get(file) ?? []), ...candidates]);
    return guesses;
  });

  private addLink(link: Link): void {
    (isGemLink(link) ? this.gemLinks : this.links).add(link);
    const inner = intoGem(link);
    if (inner) this.gemLinks.add(inner);
  }

  private unrequiredFiles(): Entry[] {
    const { ownFiles, config } = this.project.layout;
    const guessed = new Set([...this.guesses().values()].flat());
    const isRequired = (file: string): boolean =>
      guessed.has(file) || this.links.to(file).some(({ from }) => from !== file && this.project.isSource(from));
    return ownFiles
      .filter(
        (file) => this.project.isSource(file) && !this.project.isTemplate(file) && isWithin(config.directory, file),
      )
      .filter((file) => !isRequired(file))
      .map((file) => this.asEntry(file));
  }

  private asEntry(file: string): Entry {
    return {
      file,
      kind: /(^|\/)lib\//.test(file) && this.project.featureOf(file) !== undefined ? "library" : "program",
    };
  }
}
