import type { Catalog } from "../../catalog/catalog.ts";
import type { Call, Code } from "../../parse/code.ts";
import type { Facts } from "../../parse/facts.ts";
import type { FileTree } from "../../project/file-tree.ts";
import { GemSet } from "../../project/gem-set.ts";
import { isInGem } from "../../project/paths.ts";
import type { Project } from "../../project/project.ts";
import { dependsOnCondition, type LazyReason, type Link } from "../links.ts";
import type { Names } from "../names.ts";
import type { Gap, Load, Location, NodeId } from "../require-graph.ts";
import type { Resolver } from "../resolver.ts";
import type { Closure, Frame, Jump, Scope } from "../ruby/frame.ts";
import { Instance, RubyModule } from "../ruby/ruby-module.ts";
import { either, type Value } from "../ruby/values.ts";
import { emptyLog } from "./log.ts";

/** A call as an idiom sees it. */
export interface Site {
  run: Run;
  frame: Frame;
  call: Call;
  name: string;
  self: Value;
  args: Value[];
  /** A closure or a symbol; null for none. */
  block: Value;
}

export type Idiom = (site: Site) => Value;

/** What all the runs over one revision share. */
export interface ReplayContext {
  project: Project;
  resolver: Resolver;
  names: Names;
  /** By a method's name, and then by the prefix of its owner. */
  idioms: ReadonlyMap<string, ReadonlyMap<string, Idiom>>;
  evaluate: (code: Code, frame: Frame, run: Run) => Value;
  /** Runs a top-level statement. If it is a plain require, returns the file to run instead of running it. */
  runStatement: (code: Code, frame: Frame, run: Run) => PendingFile | undefined;
  /** The idiom for a method that the configuration declares to be a loader. */
  loaderFor: (name: string) => Idiom | undefined;
  /** Let frameworks act when a class first inherits, and when a module is first included. */
  onInherit: (site: Site, subclass: RubyModule) => void;
  onMixIn: (site: Site, base: RubyModule, mixin: RubyModule) => void;
  /** Lets a framework see that a line names, or reopens, a class that the repository does not define. */
  onForeignClass: (run: Run, module: RubyModule, at: Location, isReopened: boolean) => void;
}

/**
 * - `entry`: what one entry does in a new process.
 * - `survey`: every file once, in one process, through all branches that depend on what is loaded.
 * - `test`: one test file, without the files that it loads.
 */
export type Purpose = "entry" | "survey" | "test";

/** A file that is loading. */
export interface FileLoad {
  file: string;
  by?: Link;
  parent?: FileLoad;
  /** Its depth in the chain of loading files, and the depth from which every link of that chain is unconditional. */
  height: number;
  sureHeight: number;
  /** The depth of the last file in the chain that was autoloaded. */
  constantHeight: number;
  /** False if the chain that led here has a condition whose result is unknown. */
  isCertain: boolean;
  /** The line of this file that is running, even while it is inside a method of another file. */
  line: number;
  steps: number;
  /** How many unknown conditions, and how many `rescue LoadError` clauses, surround the running code. */
  unknownConditions: number;
  rescues: number;
  calls: number;
  /** Set while a callback runs, whose loads do not happen when its file loads. */
  loadsAs?: "conditional" | "lazy";
  /** The folder that a wrapped script's own requires search first, and the module that they load into. */
  wrapper?: { module: RubyModule; folder: string };
}

/** A file on the loader's stack, with the index of its next statement. */
export interface PendingFile {
  fileLoad: FileLoad;
  frame: Frame;
  steps: readonly Code[];
  next: number;
}

/** Code that contains loads, but did not run while its file loaded. */
export interface Postponed {
  why: LazyReason;
  file: string;
  closure: Closure;
  rescues: number;
  loadPath: Run["loadPath"];
  gems: GemSet;
}

const NO_GEMS = new GemSet();

/** The state of one simulated Ruby process. */
export class Run {
  readonly project: Project;
  readonly names: Names;
  readonly catalog: Catalog;
  readonly tree: FileTree;
  readonly log = emptyLog();
  readonly object = new RubyModule("Object", "class", true);
  readonly main = new Instance(this.object);
  readonly topScope: Scope = { module: this.object, id: 0 };
  readonly globals = new Map<string, Value>();
  readonly loadPath = { before: [] as string[], after: [] as string[] };
  /** Every file and library in the process, those of gems too. */
  readonly loads = new Map<NodeId, Load & { by?: Link }>();
  /** The repository's files and the features that they name: what `loads` would hold if no gem were read. */
  readonly ownLoads = new Map<NodeId, Load & { by?: Link }>();
  /** The gems that the process can require. */
  gems = NO_GEMS;
  /** False where every gem is to be one opaque node, even if it was read. */
  entersGems = true;
  /**
   * Like `$LOADED_FEATURES`: each file that `require` has started, with the path that was used. `load` adds nothing
   * here.
   */
  readonly required = new Map<string, string>();
  /** The catalogued features that are loaded, directly or by one another. */
  readonly libraries = new Set<NodeId>();
  readonly loading = new Map<string, FileLoad>();
  readonly modules: RubyModule[] = [this.object];
  /** What files have mixed into Ruby's own classes and modules. */
  readonly coreMixins: { file: string; owner: RubyModule; mixin: RubyModule }[] = [];
  /** The scopes that each file opened, by their numbers. */
  readonly scopes = new Map<string, Scope[]>();
  readonly postponed: Postponed[] = [];
  fileLoad: FileLoad;
  /** Set while postponed code is scanned for its loads. */
  lazyReason: LazyReason | undefined;
  jump: Jump | undefined;
  depth = 0;
  /** Counts the events that affect loading, so that we can tell whether a method caused any. */
  loadEvents = 0;
  /** Counts the loads that may raise, and the calls to unknown methods. */
  possibleErrors = 0;
  /** A file was loaded by a name that we could not work out, so anything may be defined. */
  hasLoadedUnseen = false;
  private readonly assignments: [Map<string, Value>, string, Value][] = [];
  private readonly states = new Map<new (run: Run) => unknown, unknown>();

  constructor(
    readonly context: ReplayContext,
    readonly purpose: Purpose,
    /** The file that was started as a program, if any. */
    public program?: string,
    /** The Rails environment, where the process is in one for certain. */
    readonly railsEnv?: string,
  ) {
    this.project = context.project;
    this.names = context.names;
    this.catalog = context.project.catalog;
    this.tree = context.project.tree;
    this.fileLoad = newFileLoad("", true);
  }

  factsOf(file: string): Facts | undefined {
    return this.project.factsOf(file);
  }

  /** In a dry run, code is only scanned for its lazy loads, and must not change any state. */
  get isDryRun(): boolean {
    return this.lazyReason !== undefined;
  }

  get isCertain(): boolean {
    return this.fileLoad.isCertain && this.fileLoad.unknownConditions === 0;
  }

  evaluate(code: Code | undefined, frame: Frame): Value {
    return code ? this.context.evaluate(code, frame, this) : null;
  }

  /** A framework's state in this process, made on first use. */
  stateOf<State>(type: new (run: Run) => State): State {
    if (!this.states.has(type)) this.states.set(type, new type(this));
    return this.states.get(type) as State;
  }

  /** Records the current line, if it belongs to the loading file and is not inside a method. Returns whether it did. */
  noteLine(line: number, frame: Frame): boolean {
    const isOwn = frame.file === this.fileLoad.file && !frame.invocation;
    if (isOwn) this.fileLoad.line = line;
    return isOwn;
  }

  assign(variables: Map<string, Value>, name: string, value: Value): void {
    if (this.fileLoad.unknownConditions > 0) this.assignments.push([variables, name, variables.get(name)]);
    variables.set(name, value);
  }

  /**
   * Runs code under an unknown condition. A variable that it assigns may keep its old value, and a `return` in it may
   * not happen.
   */
  conditionally(action: () => Value): Value {
    const { fileLoad, assignments } = this;
    const start = assignments.length;
    fileLoad.unknownConditions += 1;
    this.depth += 1;
    const value = action();
    this.depth -= 1;
    fileLoad.unknownConditions -= 1;
    for (const [variables, name, old] of fileLoad.unknownConditions > 0
      ? assignments.slice(start)
      : assignments.splice(start)) {
      variables.set(name, either([old, variables.get(name)]));
    }
    if (this.jump) (this.jump.target.exits ??= []).push(this.jump);
    this.jump = undefined;
    return value;
  }

  postpone(why: LazyReason, closure: Closure): void {
    // A block inside a method is scanned along with that method.
    if (this.purpose === "entry" || closure.frame.invocation || isInGem(closure.frame.file)) return;
    const { rescues } = this.fileLoad;
    const loadPath = { ...this.loadPath };
    const { gems } = this;
    this.postponed.push({
      why: why === "guard" ? why : (this.lazyReason ?? why),
      file: closure.frame.file,
      closure,
      rescues,
      loadPath,
      gems,
    });
  }

  gap(reason: Gap["reason"], message: string): void {
    const { file, line } = this.fileLoad;
    this.log.gaps.push({ file, line, reason, message });
  }
}

export function newFileLoad(file: string, isCertain: boolean, parent?: FileLoad, by?: Link): FileLoad {
  const height = parent ? parent.height + 1 : 0;
  const sureHeight = parent && by && !dependsOnCondition(by) ? parent.sureHeight : height;
  const constantHeight = by?.kind === "constant" ? height : (parent?.constantHeight ?? 0);
  return {
    file,
    by,
    parent,
    height,
    sureHeight,
    constantHeight,
    isCertain,
    wrapper: undefined,
    loadsAs: undefined,
    line: 1,
    steps: 0,
    unknownConditions: 0,
    rescues: 0,
    calls: 0,
  };
}
