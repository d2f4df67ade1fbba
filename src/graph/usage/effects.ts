import { memoize } from "../../collections.ts";
import { type Call, type Code, type Def, routineOf } from "../../parse/code.ts";
import { childrenOf, contains, looksLikeLoad } from "../../parse/walk.ts";
import { ancestorsOf } from "../replay/dispatch.ts";
import type { Run } from "../replay/run.ts";
import { RubyModule } from "../ruby/ruby-module.ts";
import type { Needs } from "./needs.ts";
import type { Extension } from "./provisions.ts";

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** Macros that give a module methods or constants, and do nothing else. */
const DECLARATIONS = words(`attr attr_reader attr_writer attr_accessor attr_internal alias_method define_method
  private public protected module_function private_constant private_class_method public_class_method ruby2_keywords
  deprecate_constant delegate def_delegator def_delegators mattr_accessor mattr_reader mattr_writer cattr_accessor
  cattr_reader cattr_writer class_attribute eager_autoload autoload_under autoload_at using`);
/** Macros that change no module but their receiver. */
const SELF_CONTAINED = words(`include prepend extend undef_method remove_method class_eval module_eval instance_eval
  freeze included prepended class_methods const_set define_singleton_method delegate_missing_to refine`);
/** Calls that only work out a value. */
const QUERIES = words(`new define freeze dup [] + - * / % ** | & == != === < <= > >= =~ ! each each_pair each_key map
  each_with_index each_with_object tap then select reject keys values merge invert join split sort to_a to_h to_s to_i
  to_sym to_set flatten compact union escape name dirname expand_path __dir__ fetch lambda proc instance_method method
  instance_methods singleton_class ancestors size first last chr pack raise`);
const MAX_MACRO_DEPTH = 2;
const REGISTERS = /^(<<|\[\]=|push|unshift|store|add|register.*|append.*)$/;

/** Tells whether loading a file does anything besides defining names that code would have to spell out to use. */
export class Effects {
  constructor(
    private readonly run: Run,
    private readonly needs: Needs,
  ) {}

  readonly has = memoize((file: string): boolean => {
    const { program = [] } = this.run.stage.project.layout.sources.get(file) ?? {};
    if (this.needs.provisions.extensionsIn(file).some((extension) => this.overrides(extension))) return true;
    return program.some((step) => this.acts(step, file, 0));
  });

  /** Ruby and other libraries call methods such as `to_s` or `coerce` without anyone in the repository naming them. */
  private overrides({ owner, name }: Extension): boolean {
    const { names, project } = this.run.stage;
    const module = owner.attached ?? owner;
    if (module.isForeign && names.isCore(module.name) === "never" && names.librariesOf(module.name).length === 0)
      return true;
    const definitions = owner.ancestors().flatMap(({ methods }) => methods.get(name)?.definedBy ?? []);
    if (new Set(definitions).size > 1 || /^(initialize|method_missing|const_missing|inherited|included)$/.test(name))
      return true;
    const { catalog } = project.layout;
    const isCore = catalog.coreMethod({
      owner: module.isForeign ? module.name : "Object",
      name,
      singleton: owner !== module,
    });
    return (
      isCore !== "never" || /^(to_(ary|str|hash|int|proc|json|yaml)|coerce|encode_with|init_with|each|call)$/.test(name)
    );
  }

  private acts(code: Code | undefined, file: string, scope: number): boolean {
    const inside = (parts: readonly (Code | undefined)[]): boolean =>
      parts.some((part) => this.acts(part, file, scope));
    switch (code?.is) {
      case undefined:
      case "lambda":
      case "def":
      case "defined":
        return false;
      case "open":
        return (
          this.joinsFamily(this.moduleAt(file, code.scope), file) ||
          inside([code.superclass]) ||
          this.acts(code.body, file, code.scope)
        );
      case "assign":
        return (
          code.name.startsWith("$") ||
          (code.name.startsWith("@") && !this.isAtHome(file, scope)) ||
          inside([code.value])
        );
      case "call":
        return this.callActs(code, file, scope);
      default:
        return inside(code ? childrenOf(code) : []);
    }
  }

  private callActs(call: Call, file: string, scope: number): boolean {
    const { name, on, args, block } = call;
    if ([on, ...args].some((part) => this.acts(part, file, scope))) return true;
    if (looksLikeLoad(call)) return false;
    const isOnSelf = !on || on.is === "self" || (on.is === "call" && on.name === "singleton_class" && !on.on);
    if (isOnSelf && scope > 0 && DECLARATIONS.has(name)) return false;
    if (isOnSelf && SELF_CONTAINED.has(name)) {
      const mixins = args.map((arg) => this.moduleOf(arg, file, scope));
      return (
        !this.isAtHome(file, scope) ||
        mixins.some((mixin) => this.hasRegisteringHook(mixin, ["included", "extended", "prepended"]))
      );
    }
    if (isOnSelf && this.isAtHome(file, scope) && this.keepsToItself(this.moduleAt(file, scope), name)) return false;
    const isOwn =
      on?.is === "variable"
        ? !on.name.startsWith("$") && (!on.name.startsWith("@") || this.isAtHome(file, scope))
        : this.isOwnConstant(on, file);
    const isHarmless = QUERIES.has(name) || name.endsWith("?") || (isOwn && /^(\[\]=|<<|[a-z_]+[=!])$/.test(name));
    // A block given to `new` or `lambda` is kept for later, or fills the new class.
    return !isHarmless || (!/^(new|define|lambda|proc)$/.test(name) && this.acts(block?.body, file, scope));
  }

  /** Whether a macro of the repository's own changes nothing but the class that calls it. */
  private keepsToItself(module: RubyModule, macro: string, depth = 0): boolean {
    if (DECLARATIONS.has(macro) || SELF_CONTAINED.has(macro) || QUERIES.has(macro)) return true;
    const body = ancestorsOf(module)
      .find(({ methods }) => methods.has(macro))
      ?.methods.get(macro)?.body;
    if (!body || "attribute" in body) return body !== undefined;
    if (!("def" in body) || depth > MAX_MACRO_DEPTH) return false;
    return !contains(routineOf(body.def).body, (code) => {
      if (code.is === "variable" || code.is === "assign") return /^(@@|\$)/.test(code.name);
      if (code.is !== "call") return false;
      if (code.args.some(({ is }) => is === "self")) return true;
      if (!code.on || code.on.is === "self") return !this.keepsToItself(module, code.name, depth + 1);
      const isShared = (part: Code): boolean =>
        part.is === "constant" || (part.is === "call" && /^(superclass|ancestors)$/.test(part.name));
      return !QUERIES.has(code.name) && contains(code.on, isShared);
    });
  }

  /** A framework often finds the subclasses of its classes by itself, through `inherited`. */
  private joinsFamily(module: RubyModule, file: string): boolean {
    const { names } = this.run.stage;
    if (!module.superclass || this.needs.provisions.homeOfModule(module) !== file) return false;
    const isUnseen = ({ isForeign, name, kind }: RubyModule): boolean =>
      isForeign && kind !== "module" && names.isCore(name) === "never" && names.librariesOf(name).length === 0;
    for (let parent: RubyModule | undefined = module.superclass; parent; parent = parent.superclass) {
      if (isUnseen(parent)) return true;
    }
    return this.hasRegisteringHook(module.superclass, ["inherited"]);
  }

  private hasRegisteringHook(module: RubyModule | undefined, hooks: string[]): boolean {
    const bodies = ancestorsOf(module).flatMap(({ methods }) => hooks.flatMap((hook) => methods.get(hook)?.body ?? []));
    return bodies.some((body) => !("def" in body) || passesOnArgument(body.def));
  }

  private isOwnConstant(code: Code | undefined, file: string): boolean {
    const name = code?.is === "constant" ? code.path.at(-1) : undefined;
    return this.needs.provisions.constantsIn(file).some((binding) => `::${binding.name}`.endsWith(`::${name ?? ""}`));
  }

  private isAtHome(file: string, scope: number): boolean {
    return this.needs.provisions.homeOfModule(this.moduleAt(file, scope)) === file;
  }

  private moduleAt(file: string, scope: number): RubyModule {
    return this.needs.constants.scopeOf(file, scope).module;
  }

  private moduleOf(code: Code, file: string, scope: number): RubyModule | undefined {
    if (code.is !== "constant") return undefined;
    const module = this.needs.constants.moduleNamed(
      file,
      (code.root === "::" ? "::" : "") + code.path.join("::"),
      scope,
    );
    return module instanceof RubyModule ? module : undefined;
  }
}

/** Whether a hook hands the class that it is told of to something else, or stores anything. */
function passesOnArgument(hook: Def): boolean {
  const { parameters, body } = routineOf(hook);
  const isArgument = (code: Code): boolean => code.is === "variable" && code.name === parameters[0]?.name;
  return contains(body, (code) => {
    if (code.is === "assign") return contains(code.value, isArgument) && /^[@$]/.test(code.name);
    if (code.is !== "call" || code.name === "super") return false;
    return REGISTERS.test(code.name) || code.args.some(isArgument);
  });
}
