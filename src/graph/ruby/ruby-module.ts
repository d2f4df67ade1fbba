import type { Def } from "../../parse/code.ts";
import type { Idiom } from "../replay/run.ts";
import type { NodeId } from "../require-graph.ts";
import type { Closure, Scope } from "./frame.ts";
import { RubyObject, type Value } from "./values.ts";

export interface Method {
  /** The files that defined it while they loaded. The last definition wins. */
  definedBy: readonly string[];
  /** Absent where a macro that we do not follow made it. */
  body?: { def: Def; file: string; scope: Scope } | { closure: Closure } | { attribute: string } | { idiom: Idiom };
}

/** What is known of one constant. */
export interface Binding {
  readonly name: string;
  value: Value;
  /** `conditional` if the definition ran under an unknown condition. */
  state: "unset" | "conditional" | "set";
  /** The files that assign or open it, each with the first line that does. */
  readonly definers: Map<string, number>;
  autoload?: Autoload;
  /** Runs once the constant holds a module, which is when Zeitwerk sets up a namespace. */
  whenDefined?: ((module: RubyModule) => void)[];
}

export interface Autoload {
  /** Absent for a namespace that Zeitwerk makes up for a folder. */
  target?: NodeId;
  registrars: string[];
  /** False once the constant is defined. Ruby then forgets the autoload, but we keep it since it shows a dependency. */
  isArmed: boolean;
  /** A loader such as Zeitwerk registered it, so using the constant in its own file is not a circular require. */
  isManaged?: boolean;
}

/** Counts the changes to any module's ancestors, to invalidate the cached lists. */
let ancestryChanges = 0;

export class RubyModule extends RubyObject {
  readonly className = "Module";
  readonly constants = new Map<string, Binding>();
  readonly methods = new Map<string, Method>();
  /** The modules that it prepends, then itself, then the modules that it includes. */
  lineage: RubyModule[] = [this];
  /** The first constant that held it. */
  constant: Binding | undefined;
  superclass: RubyModule | undefined;
  /** The files that open it with a superclass, as in `class Order < Record`. */
  subclassedIn: string[] | undefined;
  /** For a singleton class, the module that it belongs to. */
  attached: RubyModule | undefined;
  /** A gem that was read defines it, so its methods are known although it is foreign. */
  isFromGem = false;
  // Most modules never need these, and a large project makes tens of thousands.
  private singletonClass: RubyModule | undefined;
  private standInTable: Map<string, RubyModule> | undefined;
  private variableTable: Map<string, Value> | undefined;
  private contributorSet: Set<string> | undefined;
  // A model has some 80 ancestors, and every call looks through them.
  private cachedAncestors: { list: readonly RubyModule[]; asOf: number } | undefined;
  private cachedPrefix: { name: string; prefix: string } | undefined;

  constructor(
    public name: string,
    public kind: "class" | "module" | "unknown",
    /** Ruby or a library defines it, so it has more in it than the repository shows. */
    public isForeign = false,
  ) {
    super();
  }

  get singleton(): RubyModule {
    if (!this.singletonClass) {
      this.singletonClass = new RubyModule("", "class", this.isForeign);
      this.singletonClass.attached = this;
    }
    return this.singletonClass;
  }

  /** Stand-ins for the constants that were read here and that no replayed file defines. */
  get standIns(): Map<string, RubyModule> {
    return (this.standInTable ??= new Map<string, RubyModule>());
  }

  get variables(): Map<string, Value> {
    return (this.variableTable ??= new Map<string, Value>());
  }

  /** The files that add to it, other than by only nesting a definition inside it. */
  get contributors(): Set<string> {
    return (this.contributorSet ??= new Set<string>());
  }

  /** `File.` or `String#`: how the name of one of its methods starts. */
  get methodPrefix(): string {
    const { name } = this.attached ?? this;
    if (this.cachedPrefix?.name !== name) this.cachedPrefix = { name, prefix: name + (this.attached ? "." : "#") };
    return this.cachedPrefix.prefix;
  }

  /** Up to, but not including, the classes that every object or every module has. */
  ancestors(): readonly RubyModule[] {
    if (!this.parent) return this.lineage;
    if (this.cachedAncestors?.asOf === ancestryChanges) return this.cachedAncestors.list;
    const list = [...this.lineage];
    for (let next: RubyModule | undefined = this.parent; next; next = next.parent) list.push(...next.lineage);
    this.cachedAncestors = { list, asOf: ancestryChanges };
    return list;
  }

  private get parent(): RubyModule | undefined {
    return this.attached ? this.attached.superclass?.singleton : this.superclass;
  }

  inherit(superclass: RubyModule): void {
    if (this.superclass || superclass.attached || superclass.ancestors().includes(this)) return;
    this.superclass = superclass;
    ancestryChanges += 1;
  }

  mixIn(mixin: RubyModule, how: "include" | "prepend"): void {
    const added = mixin.lineage.filter((module) => !this.lineage.includes(module));
    this.lineage = this.lineage.toSpliced(how === "prepend" ? 0 : this.lineage.indexOf(this) + 1, 0, ...added);
    ancestryChanges += 1;
  }

  nameOf(constant: string): string {
    return this.name === "Object" ? constant : `${this.name}::${constant}`;
  }

  binding(constant: string): Binding {
    let binding = this.constants.get(constant);
    if (!binding) {
      binding = { name: this.nameOf(constant), value: undefined, state: "unset", definers: new Map() };
      this.constants.set(constant, binding);
    }
    return binding;
  }
}

/** An object of one of the repository's classes. */
export class Instance extends RubyObject {
  readonly className: string = "Object";
  readonly variables = new Map<string, Value>();

  constructor(readonly of: RubyModule) {
    super();
  }
}
