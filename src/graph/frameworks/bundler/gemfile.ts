import { type Call, literalText } from "../../../parse/code.ts";
import type { GemfileEntry, GemfileGap } from "../../../project/bundle.ts";
import { callsIn } from "../../../project/declarations.ts";
import { type Gemspec, readGemspec } from "../../../project/gemspec.ts";
import { folderOf, joinPath } from "../../../project/paths.ts";
import { lowestAllowed } from "../../../project/ruby-version.ts";
import { FileText } from "../../idioms/files.ts";
import { type Idioms, indexIdioms } from "../../idioms/idiom.ts";
import { runBlock } from "../../replay/blocks.ts";
import { runSequence } from "../../replay/branches.ts";
import { yieldTo } from "../../replay/dispatch.ts";
import { newFileLoad, Run, type Site, type ReplayContext } from "../../replay/run.ts";
import { absolutePathOf, expandPath, pathInRepository } from "../../ruby/disk.ts";
import { bodyFrame, Closure } from "../../ruby/frame.ts";
import { Instance, RubyModule } from "../../ruby/ruby-module.ts";
import { Pathname, Table, textOf, textsOf, type Value } from "../../ruby/values.ts";
import { type GemLineOptions, loadingOf, merged, NO_OPTIONS, optionsIn } from "./gem-options.ts";

/** Evaluates a Gemfile as `Bundler::Dsl` does, with the replay in place of Ruby. */
export class Gemfile {
  readonly gems: GemfileEntry[] = [];
  ruby: string | undefined;
  private readonly run: Run;
  private readonly dsl = new Instance(new RubyModule("Bundler::Dsl", "class"));
  private readonly callsRun = new Set<Call>();
  private readonly evaluated = new Set<string>();
  private options = NO_OPTIONS;
  /** The folder of the current Gemfile, which relative paths start from. */
  private folder: string;

  constructor(
    context: ReplayContext,
    private readonly path: string,
  ) {
    this.run = new Run({ ...context, idioms: withIdioms(context.idioms, this.idioms()) }, "entry");
    this.folder = folderOf(path);
    this.evaluate(path);
    for (const file of this.evaluated) this.declareUnreached(file);
  }

  get gaps(): GemfileGap[] {
    const { sources } = this.run.project.layout;
    const problems = [...this.evaluated].flatMap((file) => {
      const problem = sources.get(file)?.problem;
      return problem ? [{ file, ...problem }] : [];
    });
    return [...problems, ...this.run.log.gaps];
  }

  private idioms(): Idioms {
    const root = folderOf(this.path);
    return {
      "Bundler::Dsl#gem": (site) => this.gem(site),
      "Bundler::Dsl#gemspec": (site) => this.gemspec(site),
      "Bundler::Dsl#ruby": ({ args }) => (this.ruby = lowestAllowed(textsOf(args))),
      "Bundler::Dsl#group": (site) => this.within(site, { groups: positional(site) }),
      "Bundler::Dsl#platform platforms": (site) => this.within(site, { platforms: site.args }),
      "Bundler::Dsl#install_if": (site) => this.within(site, { conditions: this.called(site.args) }),
      "Bundler::Dsl#env": (site) => this.within(site, { conditions: [undefined] }),
      "Bundler::Dsl#path": (site) => this.within(site, { path: pathFrom(this.folder, site.args[0]) }),
      "Bundler::Dsl#source git github": (site) => this.within(site, {}),
      "Bundler::Dsl#eval_gemfile": (site) => this.evalGemfile(site),
      "Bundler::Dsl#instance_eval eval": (site) => this.evalText(site),
      "Bundler.root": () => new Pathname(absolutePathOf(root)),
      // Bundler runs from the Gemfile's folder. A missing file is handled when its text is evaluated.
      "File.read binread": ({ args }) => textOfFile(pathFrom(root, args[0])),
      "IO.read binread": ({ args }) => textOfFile(pathFrom(root, args[0])),
      // A method that we do not know may run its block, and the block may declare gems.
      "?#*": (site) => void this.run.conditionally(() => yieldTo(site, undefined)),
    };
  }

  private gem(site: Site): Value {
    const [name, ...rest] = site.args;
    this.callsRun.add(site.call);
    if (typeof name !== "string") return this.unknown("the name of this gem is computed at run time");

    const last = rest.at(-1);
    const options = merged(this.options, {
      groups: optionsIn(rest, "group", "groups"),
      platforms: optionsIn(rest, "platform", "platforms"),
      conditions: [...this.called(optionsIn(rest, "install_if")), !(last instanceof Table && last.isOpen) || undefined],
      path: pathFrom(this.folder, optionsIn(rest, "path")[0]),
    });
    this.declare(name, textsOf(rest), options, optionsIn(rest, "require"));
    return undefined;
  }

  /** `gemspec` declares the gem itself, and puts its development dependencies in a group. */
  private gemspec({ args }: Site): Value {
    const path = pathFrom(this.folder, [...optionsIn(args, "path"), "."][0]);
    if (path === undefined) return this.unknown("the folder of this gemspec is computed, or is outside the repository");

    const [wanted] = textsOf(optionsIn(args, "name"));
    const gemspec = this.gemspecsIn(path).find(({ name }) => wanted === undefined || name === wanted);
    if (!gemspec) return undefined;
    this.declare(gemspec.name, [], merged(this.options, { path }));
    const [group = "development"] = optionsIn(args, "development_group");
    for (const name of gemspec.developmentDependencies)
      this.declare(name, [], merged(this.options, { groups: [group] }));
    return undefined;
  }

  private gemspecsIn(folder: string): Gemspec[] {
    const { tree, sources } = this.run.project.layout;
    const files = tree.namesIn(folder).filter((name) => name.endsWith(".gemspec"));
    return files.flatMap((name) => {
      const file = tree.file(joinPath(folder, name));
      const facts = file === undefined ? undefined : sources.inFull(file);
      return facts ? [readGemspec(joinPath(folder, name), facts)] : [];
    });
  }

  private declare(name: string, constraints: string[], options: GemLineOptions, required: Value[] = []): void {
    const { file, line } = this.run.fileLoad;
    const certainty = merged(options, { conditions: [this.run.isCertain || undefined] });
    this.gems.push({ name, constraints, file, line, path: options.path, ...loadingOf(name, certainty, required) });
    this.run.loadEvents += 1;
  }

  /**
   * A gem in a branch for another Ruby is never loaded here, but it is still declared, since similar branches may
   * require it.
   */
  private declareUnreached(file: string): void {
    for (const call of callsIn(this.run.factsOf(file)?.program ?? [])) {
      const name = call.name === "gem" && !call.on ? literalText(call.args[0]) : undefined;
      if (name === undefined || this.callsRun.has(call)) continue;
      this.gems.push({ name, constraints: [], file, line: call.line, groups: [], features: [], conditional: true });
    }
  }

  private within(site: Site, options: Partial<GemLineOptions>): Value {
    const outer = this.options;
    this.options = merged(outer, options);
    yieldTo(site, []);
    this.options = outer;
    return undefined;
  }

  /** `install_if` takes values, or lambdas that give them. */
  private called(conditions: Value[]): Value[] {
    return conditions.map((each) => (each instanceof Closure ? runBlock(this.run, each, []) : each));
  }

  private evalGemfile({ args }: Site): Value {
    const outer = this.folder;
    const path = pathFrom(outer, args[0]);
    this.folder = folderOf(path ?? "");
    this.evaluate(path);
    this.folder = outer;
    return undefined;
  }

  private evalText({ args: [text], block, self }: Site): Value {
    if (block instanceof Closure) return runBlock(this.run, block, [self], { self });
    this.evaluate(text instanceof FileText ? text.file : undefined);
    return undefined;
  }

  private evaluate(path: string | undefined): void {
    const { run, dsl } = this;
    const { tree, sources } = run.project.layout;
    const file = path === undefined ? undefined : tree.file(path);
    if (path === undefined)
      this.unknown("this line evaluates a Gemfile that is computed, or is outside the repository");
    // In `eval_gemfile "Gemfile.local" if File.exist?("Gemfile.local")`, the file is a developer's own.
    else if (file === undefined && run.isCertain) this.unknown(`\`${path}\` is not a file of the repository`);
    if (path === undefined || file === undefined || run.loading.has(file)) return;

    const outer = run.fileLoad;
    // All the files share one budget of steps, so that Gemfiles which include each other many times still end.
    run.fileLoad = { ...newFileLoad(path, run.isCertain, outer), steps: outer.steps };
    run.loading.set(file, run.fileLoad);
    this.evaluated.add(file);
    // Through a symbolic link, `__dir__` is the folder of the link.
    const frame = bodyFrame(path, dsl, run.topScope, dsl.of);
    runSequence(sources.inFull(file)?.program ?? [], frame, run);
    run.jump = undefined;
    run.loading.delete(file);
    outer.steps = run.fileLoad.steps;
    run.fileLoad = outer;
  }

  private unknown(reason: string): Value {
    this.run.gap("computed-name", `${reason}, so the list of gems may be incomplete`);
    return undefined;
  }
}

function positional({ args }: Site): Value[] {
  return args.filter((arg) => !(arg instanceof Table));
}

function pathFrom(folder: string, value: Value): string | undefined {
  const path = textOf(value);
  return path === undefined ? undefined : pathInRepository(expandPath(path, absolutePathOf(folder)));
}

function textOfFile(path: string | undefined): Value {
  return path === undefined ? undefined : new FileText(path);
}

function withIdioms(usual: ReplayContext["idioms"], own: Idioms): ReplayContext["idioms"] {
  const idioms = new Map(usual);
  for (const [name, byOwner] of indexIdioms([own])) idioms.set(name, new Map([...(usual.get(name) ?? []), ...byOwner]));
  return idioms;
}
