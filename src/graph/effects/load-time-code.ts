import { type Block, type Call, type Code, literalText, routineOf } from "../../parse/code.ts";
import { childrenOf, looksLikeLoad, partsOf } from "../../parse/walk.ts";
import { ancestorsOf } from "../replay/dispatch.ts";
import { Instance, type RubyModule } from "../ruby/ruby-module.ts";
import type { Needs } from "../usage/needs.ts";
import {
  BLOCK_KEEPERS,
  CLASS_MAKERS,
  COPIES,
  DECLARATIONS,
  isAccessor,
  isQuery,
  LIVE_OBJECTS,
  LOOPS,
  METHOD_MAKERS,
  MIXIN_HOOKS,
  VISIBILITIES,
} from "./known-calls.ts";
import { methodOf, methodsOf } from "./own-methods.ts";

/** A call that goes deeper than this counts as a side effect. */
const MAX_CALL_DEPTH = 3;

interface Receiver {
  object: RubyModule | Instance;
  /** The file that is loading created it, so no other file can tell if it changes. */
  isNew: boolean;
}

/** A file, a class body or a method. */
interface Body {
  file: string;
  scope: number;
  self: Receiver;
  depth: number;
  /** In a hook such as `included(base)`, the parameter and the class that it holds. */
  parameter?: Receiver & { name: string };
}

/**
 * Code is harmless if it only defines things, computes values, and changes objects that its file has created. Whatever
 * is not known to be harmless is a side effect. The methods and hooks that the code runs are held to the same rule.
 */
export class LoadTimeCode {
  /** For each variable and constant, whether all that was assigned to it so far is a new object. */
  private readonly holdsNew = new Map<string, boolean>();

  constructor(
    private readonly needs: Needs,
    private readonly body: Body,
  ) {}

  /** `isStatement` means that the value is not used, so that a call must be there for what it does. */
  isHarmless(code: Code | undefined, isStatement = true): boolean {
    const isHarmlessValue = (part: Code | undefined): boolean => this.isHarmless(part, false);
    switch (code?.is) {
      case undefined:
      case "lambda":
        return true;
      case "yield":
        return false;
      case "defined":
        // After `LIST ||= []`, the list may be one that another file made.
        this.assign(code.of, undefined);
        return true;
      case "def":
        return code.on === undefined || this.canTakeMethods(code.on);
      case "singleton":
        return this.canTakeMethods(code.of) && this.withSelf(this.receiverOf(code.of) ?? this.body.self, code.body);
      case "open":
        return isHarmlessValue(code.superclass) && this.isHarmlessClass(code.scope, code.body);
      case "define":
        this.assign(code.target, code.value);
        return isHarmlessValue(code.value);
      case "assign":
        this.assign({ is: "variable", name: code.name }, code.value);
        return this.isOwnVariable(code.name) && isHarmlessValue(code.value);
      case "call":
        return this.isHarmlessCall(code, isStatement);
      case "sequence":
        return code.steps.every((step, at) => this.isHarmless(step, isStatement || at < code.steps.length - 1));
      case "if":
        return isHarmlessValue(code.test) && [code.yes, code.no].every((part) => this.isHarmless(part, isStatement));
      case "and":
      case "or":
        return isHarmlessValue(code.left) && this.isHarmless(code.right, isStatement);
      default:
        return (
          code === undefined ||
          childrenOf(code).every((part) => this.isHarmless(part, isStatement && code.is === "try"))
        );
    }
  }

  private isHarmlessClass(scope: number, body: Code): boolean {
    const { needs } = this;
    const { file, depth } = this.body;
    const { module } = needs.constants.scopeOf(file, scope);
    const self = this.asReceiver(module);
    const hooks: [RubyModule | undefined, string][] = [
      [module.superclass, "inherited"],
      [module, "method_added"],
      [module, "singleton_method_added"],
    ];
    if (self.isNew && !hooks.every(([owner, hook]) => !owner || this.isHarmlessHook(owner, hook, self))) return false;
    return new LoadTimeCode(needs, { file, scope, self, depth }).isHarmless(body);
  }

  private isHarmlessCall(call: Call, isStatement: boolean): boolean {
    const { on, name, args, block, pass } = call;
    const receiver = this.receiverOf(on);
    if (![receiver ? undefined : on, ...args].every((part) => this.isHarmless(part, false))) return false;
    if (looksLikeLoad(call) || (!on && /^(lambda|proc|using)$/.test(name))) return true;
    // In a method, `raise` checks the arguments, and `super` leads to a definition that is checked separately.
    if (this.body.depth > 0 && !on && (name === "raise" || name === "super")) return true;

    if (receiver) {
      const { object, isNew } = receiver;
      if (METHOD_MAKERS.has(name)) return isNew || args.every((arg) => /^\w/.test(literalText(arg) ?? ""));
      if (VISIBILITIES.has(name)) return isNew || args.length === 0;
      if (DECLARATIONS.has(name)) return isNew;
      if (methodOf(object, name)) return this.isHarmlessMethod(receiver, name);
      if (/^(class|module)_eval$/.test(name))
        return isNew && block !== undefined && this.withSelf(receiver, block.body);
      const hooks = MIXIN_HOOKS.get(name);
      if (hooks) return isNew && args.every((mixin) => this.isHarmlessMixin(mixin, hooks, receiver));
      if (/^(new|define)$/.test(name) && !(object instanceof Instance)) return this.isHarmlessNew(call, object);
    }
    if (pass && !(pass.is === "symbol" && isQuery(pass.name))) return false;
    const isKnown = LOOPS.has(name) || (isQuery(name) && !isStatement) || (isAccessor(name) && this.isNew(on));
    return isKnown && name !== "new" && this.isHarmlessBlock(block, LOOPS.has(name));
  }

  private isHarmlessNew({ name, args, block }: Call, module: RubyModule): boolean {
    if (CLASS_MAKERS.has(module.name)) {
      const parent = module.name === "Class" ? this.moduleOf(args[0]) : undefined;
      const self = { object: parent ?? module, isNew: true };
      return (!parent || this.isHarmlessHook(parent, "inherited", self)) && this.withSelf(self, block?.body);
    }
    if (name !== "new" || (block && !BLOCK_KEEPERS.has(module.name)) || this.isOfAnotherGem(module)) return false;
    const isLive = module.ancestors().some((each) => LIVE_OBJECTS.test(each.name));
    return !isLive && this.isHarmlessMethod({ object: new Instance(module), isNew: true }, "initialize");
  }

  private isHarmlessMixin(mixin: Code, hooks: string[], base: Receiver): boolean {
    const module = mixin.is === "self" ? this.body.self.object : this.moduleOf(mixin);
    if (module === undefined || module instanceof Instance) return false;
    return hooks.every((hook) => this.isHarmlessHook(module, hook, base));
  }

  /** Frameworks often register the classes that inherit from theirs or include their modules. */
  private isHarmlessHook(owner: RubyModule, hook: string, argument: Receiver): boolean {
    if (ancestorsOf(owner).some((each) => this.isOfAnotherGem(each.attached ?? each))) return false;
    return this.isHarmlessMethod(this.asReceiver(owner), hook, argument);
  }

  private isHarmlessMethod(self: Receiver, name: string, argument?: Receiver): boolean {
    const depth = this.body.depth + 1;
    return methodsOf(self.object, name).every(({ body }) => {
      if (body && "attribute" in body) return self.isNew || !name.endsWith("=");
      if (!body || !("def" in body) || depth > MAX_CALL_DEPTH) return false;
      const routine = routineOf(body.def);
      const parameter = argument && { ...argument, name: routine.parameters[0]?.name ?? "" };
      const method = new LoadTimeCode(this.needs, { file: body.file, scope: body.scope.id, self, depth, parameter });
      return method.isHarmlessBlock(routine, false);
    });
  }

  private isHarmlessBlock(block: Block | undefined, isStatement: boolean): boolean {
    for (const { name } of block?.parameters ?? []) this.holdsNew.set(name, false);
    return !block || partsOf(block).every((part) => this.isHarmless(part, isStatement));
  }

  private withSelf(self: Receiver, code: Code | undefined): boolean {
    return new LoadTimeCode(this.needs, { ...this.body, self }).isHarmless(code);
  }

  private assign(target: Code, value: Code | undefined): void {
    const name = nameOf(target);
    if (name !== undefined) this.holdsNew.set(name, this.holdsNew.get(name) !== false && this.isNew(value));
  }

  /** A copy is new, but what it holds is not, so `COPY[:a] << 1` is a side effect. */
  private isNew(code: Code | undefined): boolean {
    if (code?.is === "call") return COPIES.has(code.name);
    if (code?.is === "literal") return typeof code.value === "string";
    return !!code && (/^(array|hash|text)$/.test(code.is) || this.holdsNew.get(nameOf(code) ?? "") === true);
  }

  /** A class variable may belong to a superclass. */
  private isOwnVariable(name: string): boolean {
    const { object, isNew } = this.body.self;
    if (!name.startsWith("@@")) return name.startsWith("@") ? isNew : !name.startsWith("$");
    return isNew && this.body.depth === 0 && !(object instanceof Instance) && object.superclass?.isForeign !== false;
  }

  /** The uses of a module's methods are tracked by name, but not those of `def $stdout.write`. */
  private canTakeMethods(code: Code): boolean {
    return this.receiverOf(code) !== undefined || this.isNew(code);
  }

  private receiverOf(code: Code | undefined): Receiver | undefined {
    const { self, parameter } = this.body;
    if (!code || code.is === "self") return self;
    if (code.is === "call" && code.name === "singleton_class") return this.receiverOf(code.on);
    if (code.is === "variable" && code.name === parameter?.name) return parameter;
    const module = this.isNew(code) ? undefined : this.moduleOf(code);
    return module && this.asReceiver(module);
  }

  private asReceiver(module: RubyModule): Receiver {
    const { file, depth } = this.body;
    return { object: module, isNew: depth === 0 && this.needs.definitions.homeOfModule(module) === file };
  }

  private isOfAnotherGem(module: RubyModule): boolean {
    return this.needs.definitions.isOfAnotherGem(module, this.body.file);
  }

  private moduleOf(code: Code | undefined): RubyModule | undefined {
    const { file, scope } = this.body;
    return code?.is === "constant" ? this.needs.constants.moduleNamed(file, nameOf(code) ?? "", scope) : undefined;
  }
}

function nameOf(code: Code): string | undefined {
  if (code.is === "variable") return code.name;
  return code.is === "constant" ? (code.root ? "::" : "") + code.path.join("::") : undefined;
}
