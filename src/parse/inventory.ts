import { type Block, type Call, type Code, type Constant, literalText, routineOf, type Try } from "./code.ts";
import { emptyFacts, type Facts, type Use } from "./facts.ts";
import { Guards, rescuesAbsence } from "./guards.ts";
import { MAX_NESTING, NestedTooDeeply } from "./limits.ts";
import { pathOf, receiverOf } from "./receivers.ts";
import { childrenOf, partsOf } from "./walk.ts";
import { wordsOf } from "./words.ts";

const EVALUATES_TEXT = /^((class|module|instance)_)?eval$/;
const FINDS_CONSTANT = /^(const_get|const_defined\?|(safe_)?constantize|constants)$/;
const LISTS_CLASSES = /^(subclasses|descendants|each_object)$/;
const SENDS = /send|respond_to|method|try/;
const CONSTANT_PATH = /^(::)?[A-Z][\w:]*$/;

interface Place {
  scope: number;
  /** The lexical name of the scope, with its trailing `::`. */
  prefix: string;
  later: boolean;
  guards: Guards;
  /** A test here is kept for other code to ask, in a constant or behind a predicate. */
  isFlag?: boolean;
}

/** Lists what a program defines and uses anywhere in its text, whether or not that code ever runs. */
export function takeInventory(program: Code[]): Facts {
  return new Inventory().take(program);
}

class Inventory {
  private readonly facts = emptyFacts();
  private readonly seen = new Set<string>();
  private readonly defines = new Set<string>();
  private readonly methodNames = new Set<string>();
  private readonly mentions = new Set<string>();
  private readonly flagged = new Set<string>();
  private readonly strings: string[] = [];
  private depth = 0;
  private evaluatesText = false;
  private findsConstants = false;

  take(program: Code[]): Facts {
    this.visit({ is: "sequence", steps: program }, { scope: 0, prefix: "", later: false, guards: Guards.NONE });
    for (const text of this.strings) {
      const isCode = this.evaluatesText || text.includes("<%") || (this.findsConstants && CONSTANT_PATH.test(text));
      if (isCode) for (const word of wordsOf(text)) this.mentions.add(word);
    }
    for (const use of this.flagged.size > 0 ? this.facts.constantUses : []) {
      if (this.flagged.has(use.name.split("::").find(Boolean) ?? "")) use.guarded = true;
    }
    const { defines, methodNames, mentions } = this;
    return { ...this.facts, program, defines: [...defines], methodNames: [...methodNames], mentions: [...mentions] };
  }

  /** Code can be deeper than its syntax, as when a flat `case` becomes a chain of `if`. */
  private visit(code: Code | undefined, place: Place): void {
    if (!code) return;
    if (++this.depth > MAX_NESTING) throw new NestedTooDeeply();
    this.note(code, place);
    this.depth -= 1;
  }

  private note(code: Code, place: Place): void {
    switch (code.is) {
      case "literal":
        if (typeof code.value === "string") this.strings.push(code.value);
        return;
      case "symbol":
        this.mentions.add(code.name);
        return;
      case "hash":
        for (const [key, value] of code.pairs) this.visitAll(key.is === "symbol" ? [value] : [key, value], place);
        return;
      case "variable":
        if (code.line) this.add(this.facts.globalUses, { name: code.name, line: code.line }, code.name, place);
        return;
      case "constant":
        this.useConstant(code, place);
        return;
      case "call":
        this.call(code, place);
        return;
      case "lambda":
        this.visitLater(code.block, place);
        return;
      case "def":
        this.methodNames.add(code.name);
        this.visit(code.on, place);
        this.visitLater(routineOf(code), code.name.endsWith("?") ? { ...place, isFlag: true } : place);
        return;
      case "define":
        this.define(code.target, place);
        this.visit(code.value, { ...place, isFlag: true });
        return;
      case "open":
        this.visit(code.superclass, place);
        this.facts.scopeParents[code.scope] = place.scope;
        this.visit(code.body, { ...place, scope: code.scope, prefix: `${this.define(code.target, place)}::` });
        return;
      case "defined":
        if (place.isFlag && code.of.is === "constant") this.flagged.add(code.of.path[0] ?? "");
        this.visit(code.of, { ...place, guards: Guards.ALL });
        return;
      case "if":
        this.visit(code.test, place);
        this.visitAll([code.yes, code.no], guardedBy(code.test, place));
        return;
      case "and":
      case "or":
        this.visit(code.left, place);
        this.visit(code.right, guardedBy(code.left, place));
        return;
      case "sequence":
        this.sequence(code.steps, place);
        return;
      case "try":
        this.attempt(code, place);
        return;
      default:
        this.visitAll(childrenOf(code), place);
    }
  }

  private visitAll(codes: readonly (Code | undefined)[], place: Place): void {
    for (const code of codes) this.visit(code, place);
  }

  private visitLater(block: Block, place: Place): void {
    this.visitAll(partsOf(block), { ...place, later: true });
  }

  /** `return unless defined?(X)` guards all that follows it. */
  private sequence(steps: Code[], start: Place): void {
    let place = start;
    for (const step of steps) {
      this.visit(step, place);
      if (step.is === "if" && (leaves(step.yes) || leaves(step.no))) place = guardedBy(step.test, place);
    }
  }

  private attempt(code: Try, place: Place): void {
    this.visit(code.body, rescuesAbsence(code) ? { ...place, guards: Guards.ALL } : place);
    this.visitAll(childrenOf(code).slice(1), place);
  }

  private define(target: Constant, place: Place): string {
    if (target.path.length > 1) this.useConstant({ ...target, path: target.path.slice(0, -1) }, place);
    else if (typeof target.root === "object") this.visit(target.root, place);
    const name = (target.root === "::" ? "" : place.prefix) + target.path.join("::");
    this.defines.add(name);
    return name;
  }

  private useConstant(constant: Constant, place: Place): void {
    if (typeof constant.root === "object") {
      for (const name of constant.path) this.mentions.add(name);
      this.visit(constant.root, place);
      return;
    }
    const name = pathOf(constant);
    const use = { name, line: constant.line, scope: place.scope };
    this.add(this.facts.constantUses, use, `${place.scope} ${name}`, place);
  }

  private call(call: Call, place: Place): void {
    const { name, line, args } = call;
    const on = receiverOf(call.on);
    const scope = on === undefined || /^[#~]/.test(on) ? undefined : place.scope;
    this.add(this.facts.methodUses, { name, line, on, scope }, `${scope} ${on}.${name}`, place);
    if (call.pass?.is === "symbol")
      this.add(this.facts.methodUses, { name: call.pass.name, line }, `&${call.pass.name}`, place);

    const first = literalText(args[0]);
    if (name === "require" && !call.on && first !== undefined) this.facts.features.push(first);
    if (name === "require_relative" && first !== undefined) this.facts.features.push(`./${first}`);
    if (EVALUATES_TEXT.test(name) && args.length > 0) this.evaluatesText = true;
    if (FINDS_CONSTANT.test(name)) {
      this.findsConstants = true;
      if ((first ?? literalText(call.on)) === undefined) this.facts.reflects = true;
    }
    if (LISTS_CLASSES.test(name) || (name === "eval" && args[0]?.is === "variable")) this.facts.reflects = true;
    const sent = SENDS.test(name) ? (first ?? patternOf(args[0])) : undefined;
    if (sent !== undefined) this.mentions.add(sent);
    // Macros such as `attr_reader`, `delegate` and `Struct.new` take the names of the methods that they define.
    if (on === "self" ? !place.later : name === "new") {
      for (const arg of args) if (arg.is === "symbol") this.methodNames.add(arg.name);
    }

    this.visit(call.on, place);
    this.visitAll(args, place);
    this.visit(call.pass, place);
    if (call.block) this.visitLater(call.block, place);
  }

  /** Keeps the first use of each sort. */
  private add<Kind extends Use>(uses: Kind[], use: Kind, identity: string, { later, guards }: Place): void {
    const guarded = guards.covers(use.name);
    const key = `${identity}${later ? "L" : "-"}${guarded ? "G" : "-"}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    if (later) use.later = true;
    if (guarded) use.guarded = true;
    uses.push(use);
  }
}

function guardedBy(test: Code, place: Place): Place {
  const guards = place.guards.after(test);
  return guards === place.guards ? place : { ...place, guards };
}

function leaves(code: Code | undefined): boolean {
  if (code?.is === "sequence") return leaves(code.steps.at(-1));
  if (code?.is === "call") return !code.on && /^(raise|fail|abort|exit)$/.test(code.name);
  return code?.is === "return" || code?.is === "next" || code?.is === "break";
}

/** `"to_#{format}"` may be any name that fits `to_*`. */
function patternOf(name: Code | undefined): string | undefined {
  const start = name?.is === "text" ? literalText(name.parts[0]) : undefined;
  return start === undefined ? undefined : `${start}*`;
}
