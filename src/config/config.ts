import type { FindingKind, Severity } from "./finding-kinds.ts";

export type LoadKind = "require" | "require_relative" | "load" | "autoload";

/** Validated settings. Every path and glob is relative to `directory`. */
export interface Config {
  /** The folder under analysis, from the repository's root; "" for the root itself. */
  directory: string;
  /** The configuration file, for findings that are placed on a rule. */
  file?: string;
  entries?: string[];
  loadPaths?: string[];
  exclude: string[];
  /** The lowest supported Ruby, as "MAJOR.MINOR". */
  ruby?: string;
  /** The Rails environment to replay. Where it is absent, an application may run in any. */
  railsEnv?: string;
  standalone: string[];
  loaders: Record<string, LoadKind>;
  resolve: Record<string, string>;
  severity: Partial<Record<FindingKind, Severity | "off">>;
  rules: Rule[];
  /** The `packwerk` key. */
  usesPackwerk?: boolean;
  /** What Packwerk's files say, once they have been read. */
  packwerk?: Packwerk;
}

export interface Packwerk {
  /** The innermost first, so a file belongs to the first whose folder holds it. The last is the root. */
  packages: PackwerkPackage[];
  include: string[];
  exclude: string[];
  customAssociations: string[];
  associationsExclude: string[];
}

export interface PackwerkPackage {
  /** Its folder, or "." for the root. */
  name: string;
  enforcesDependencies: boolean;
  dependencies: string[];
  /** From `package_todo.yml`: the files that may still use each constant. */
  todo: Record<string, string[]>;
}

export type Rule = ForbidRule | LayersRule | BudgetRule;
export type DependencyRule = ForbidRule | LayersRule;

interface NamedRule {
  name: string;
  reason?: string;
  /** The rule's line in the configuration file. */
  line: number;
}

interface DependencyScope {
  except: { from?: string[]; to?: string[] }[];
  when: "any" | "eager";
  /** What a gem requires counts as a dependency of the files that require the gem. */
  throughGems?: boolean;
}

export interface ForbidRule extends NamedRule, DependencyScope {
  type: "forbid";
  /** If absent, the rule applies to every file. */
  from?: string[];
  /** Globs over paths, features and gem names. */
  forbid: string[];
}

export interface LayersRule extends NamedRule, DependencyScope {
  type: "layers";
  /** The globs of each layer. A layer may depend on those after it. */
  layers: string[][];
}

/** Files and allocations are counts, and memory is in bytes. */
export type Measure = "files" | "allocations" | "memory";
export type Growth = { amount: number } | { percent: number };

export interface BudgetRule extends NamedRule {
  type: "budget";
  /** An entry's path, or a traced command; `true` stands for every traced command. */
  subject: { entry: string } | { trace: string | true };
  /** `all_files` is for an entry. Unlike `files`, it counts the files inside gems. */
  limits: Partial<Record<Measure | "all_files", number>>;
  growth: Partial<Record<Measure | "all_files", Growth>>;
}

export function defaultConfig(directory = ""): Config {
  return { directory, exclude: [], standalone: [], loaders: {}, resolve: {}, severity: {}, rules: [] };
}
