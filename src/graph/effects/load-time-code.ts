import type { Call, Code } from "../../parse/code.ts";
import { childrenOf, looksLikeLoad } from "../../parse/walk.ts";
import type { RubyModule } from "../ruby/ruby-module.ts";
import type { Needs } from "../usage/needs.ts";
import {
  BLOCK_KEEPERS,
  CLASS_MAKERS,
  COPIES,
  DECLARATIONS,
  isQuery,
  isSetter,
  LIVE_OBJECTS,
  LOOPS,
  MIXIN_HOOKS,
  SELF_CONTAINED,
} from "./known-calls.ts";
import { hasRegisteringHook, hasHarmlessInitializer, changesOnlyReceiver, methodOf } from "./own-methods.ts";

interface CodePosition {
  scope: number;
  /** The value is not used, so a call here must be made for its side effect. */
  isDiscarded: boolean;
}

/**
 * Looks through one file's load-time code, in order, for anything that changes more than the file's own definitions.
 */
export class LoadTimeCode {
  /** The file's variables and constants that refer to an object from another file. */
  private readonly aliases = new Set<string>();

  constructor(
    private readonly file: string,
    private readonly needs: Needs,
  ) {}

  hasEffect(code: Code | undefined, place: CodePosition = { scope: 0, isDiscarded: true }): boolean {
    const { scope } = place;
    const inStatement = (part: Code | undefined): boolean => this.hasEffect(part, { scope, isDiscarded: true });
    const inValue = (part: Code | undefined): boolean => this.hasEffect(part, { scope, isDiscarded: false });
    switch (code?.is) {
      case undefined:
      case "lambda":
      case "defined":
        return false;
      case "def":
        return code.on !== undefined && this.isOutsideObject(code.on, scope);
      case "singleton":
        return this.isOutsideObject(code.of, scope) || inStatement(code.body);
      case "open":
        return (
          this.isRegisteredByHook(this.moduleAt(code.scope)) ||
          inValue(code.superclass) ||
          this.hasEffect(code.body, { scope: code.scope, isDiscarded: true })
        );
      case "define":
        if (this.isShared(code.value, scope)) this.aliases.add(code.target.path.at(-1) ?? "");
        return inValue(code.value);
      case "assign":
        if (this.isShared(code.value, scope)) this.aliases.add(code.name);
        return this.isSharedVariable(code.name, scope) || inValue(code.value);
      case "call":
        return [code.on, ...code.args].some(inValue) || this.callHasEffect(code, place);
      case "sequence":
        return code.steps.slice(0, -1).some(inStatement) || this.hasEffect(code.steps.at(-1), place);
      case "if":
        return inValue(code.test) || this.hasEffect(code.yes, place) || this.hasEffect(code.no, place);
      case "and":
      case "or":
        return inValue(code.left) || this.hasEffect(code.right, place);
      case "try":
        return childrenOf(code).some((part) => this.hasEffect(part, place));
      default:
        return code !== undefined && childrenOf(code).some(inValue);
    }
  }

  private callHasEffect(call: Call, place: CodePosition): boolean {
    const { name, on, args } = call;
    const { scope } = place;
    if (looksLikeLoad(call)) return false;
    const isOnSelf = !on || on.is === "self" || (on.is === "call" && on.name === "singleton_class" && !on.on);
    if (!isOnSelf) return this.callOnObjectHasEffect(call, on, place);
    if (scope > 0 && DECLARATIONS.has(name)) return false;

    const module = this.moduleAt(scope);
    if (SELF_CONTAINED.has(name)) {
      const registers = (mixin: Code): boolean => hasRegisteringHook(this.moduleOf(mixin, scope), MIXIN_HOOKS, module);
      const runsNow = name.endsWith("_eval") ? call.block?.body : undefined;
      return !this.isAtHome(scope) || args.some(registers) || this.hasEffect(runsNow, { scope, isDiscarded: true });
    }
    if (name === "lambda" || name === "proc") return false;
    if (methodOf(module, name)) return !this.isAtHome(scope) || !changesOnlyReceiver(module, name);
    if (name === "new") return place.isDiscarded || this.newHasEffect(call, module, scope);
    return !isQuery(name) || place.isDiscarded || this.blockHasEffect(call, place);
  }

  /**
   * A call with a receiver other than `self`. We guess from the method's name only if the repository does not define
   * it.
   */
  private callOnObjectHasEffect(call: Call, on: Code, place: CodePosition): boolean {
    const { name } = call;
    const isShared = this.isShared(on, place.scope);
    const module = this.moduleOf(on, place.scope);
    if (module && methodOf(module, name))
      return (isShared && (place.isDiscarded || !isQuery(name))) || !changesOnlyReceiver(module, name);
    if (module && (name === "new" || (name === "define" && module.name === "Data")))
      return place.isDiscarded || this.newHasEffect(call, module, place.scope);
    if (isSetter(name)) return isShared;
    const isForNothing = place.isDiscarded && isShared && !LOOPS.has(name);
    return !isQuery(name) || isForNothing || this.blockHasEffect(call, place);
  }

  private newHasEffect({ args, block }: Call, module: RubyModule, scope: number): boolean {
    if (!module.isForeign)
      return !hasHarmlessInitializer(module) || this.hasEffect(block?.body, { scope, isDiscarded: false });
    const parent = module.name === "Class" ? this.moduleOf(args[0], scope) : undefined;
    if (parent && this.watchesSubclasses(parent, parent)) return true;
    if (CLASS_MAKERS.has(module.name)) return this.hasEffect(block?.body, { scope, isDiscarded: true });
    return LIVE_OBJECTS.test(module.name) || (block !== undefined && !BLOCK_KEEPERS.has(module.name));
  }

  private blockHasEffect({ on, name, args, block, pass }: Call, { scope }: CodePosition): boolean {
    if (pass && pass.is !== "symbol") return true;
    if (this.isShared(on, scope) || args.some((arg) => this.isShared(arg, scope))) {
      if (pass && !isQuery(pass.name)) return true;
      for (const parameter of [...(block?.parameters ?? []), { name: "_1" }, { name: "it" }])
        this.aliases.add(parameter.name);
    }
    return this.hasEffect(block?.body, { scope, isDiscarded: LOOPS.has(name) });
  }

  /** Whether a value may be an object that other files see too. */
  private isShared(code: Code | undefined, scope: number): boolean {
    switch (code?.is) {
      case undefined:
      case "self":
        return !this.isAtHome(scope);
      case "constant":
        return this.aliases.has(code.path.at(-1) ?? "") || !this.isOwnConstant(code.path.at(-1) ?? "");
      case "variable":
        return this.aliases.has(code.name) || this.isSharedVariable(code.name, scope);
      case "call":
        return !COPIES.has(code.name) && (!code.on || this.isShared(code.on, scope));
      case "array":
      case "hash":
      case "splat":
      case "sequence":
      case "if":
      case "and":
      case "or":
      case "unknown":
        return childrenOf(code).some((part) => part !== undefined && this.isShared(part, scope));
      default:
        return false;
    }
  }

  /** A class variable may belong to a superclass. */
  private isSharedVariable(name: string, scope: number): boolean {
    if (!name.startsWith("@")) return name.startsWith("$");
    return !this.isAtHome(scope) || (name.startsWith("@@") && this.moduleAt(scope).superclass?.isForeign === false);
  }

  /**
   * Whether `def object.name` changes an object that other files share, such as `nil` or `$stdout`. A method on a
   * module does not count, since its uses are tracked by name.
   */
  private isOutsideObject(code: Code, scope: number): boolean {
    if (code.is === "self" || this.moduleOf(code, scope)) return false;
    return code.is === "literal" || this.isShared(code, scope);
  }

  private isRegisteredByHook(module: RubyModule): boolean {
    if (this.needs.definitions.homeOfModule(module) !== this.file) return false;
    const isWatched = (hook: string): boolean =>
      methodOf(module, hook) !== undefined && !changesOnlyReceiver(module, hook);
    if (["method_added", "singleton_method_added"].some(isWatched)) return true;
    // One mixin's hook may include another.
    if (module.lineage.some((mixin) => mixin !== module && hasRegisteringHook(mixin, MIXIN_HOOKS, module))) return true;
    return module.superclass !== undefined && this.watchesSubclasses(module.superclass, module);
  }

  /** Frameworks often register each subclass of their classes, through `inherited`. */
  private watchesSubclasses(parent: RubyModule, subclass: RubyModule): boolean {
    return (
      this.needs.definitions.isOfAnotherGem(parent, this.file) || hasRegisteringHook(parent, ["inherited"], subclass)
    );
  }

  private isOwnConstant(name: string): boolean {
    return this.needs.definitions.constantsIn(this.file).some((binding) => `::${binding.name}`.endsWith(`::${name}`));
  }

  private isAtHome(scope: number): boolean {
    return this.needs.definitions.homeOfModule(this.moduleAt(scope)) === this.file;
  }

  private moduleAt(scope: number): RubyModule {
    return this.needs.constants.scopeOf(this.file, scope).module;
  }

  private moduleOf(code: Code | undefined, scope: number): RubyModule | undefined {
    if (code?.is !== "constant") return undefined;
    return this.needs.constants.moduleNamed(this.file, (code.root === "::" ? "::" : "") + code.path.join("::"), scope);
  }
}
