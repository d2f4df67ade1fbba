import { type Block, type Call, type Code, type Constant, literalText, routineOf, type Try } from "./code.ts";
import { emptyFacts, type Facts } from "./facts.ts";
import { Guards, rescuesAbsence } from "./guards.ts";
import { MAX_NESTING, NestedTooDeeply } from "./limits.ts";
import { VariableClasses } from "./receivers.ts";
import { type Place, Uses, variablesFor } from "./uses.ts";
import { childrenOf, partsOf } from "./walk.ts";
import { wordsOf } from "./words.ts";

const EVALUATES_TEXT = /^((class|module|instance)_)?eval$/;
const FINDS_CONSTANT = /^(const_get|const_defined\?|(safe_)?constantize|constants)$/;
const LISTS_CLASSES = /^(subclasses|descendants|each_object)$/;
const SETS_INSTANCE_VARIABLE = /^(attr_(writer|accessor)|instance_variable_set)$/;
const SENDS = /send|respond_to|method|try/;
const CONSTANT_PATH = /^(::)?[A-Z][\w:]*$/;
/** A string such as `"CSV.generate do"` may be code that another file evaluates. */
const RECEIVER_IN_TEXT = /\b[A-Z]\w*(?=\.[a-z_]|::[A-Z])/g;

/** Lists what a program defines and uses anywhere in its text, whether or not that code ever runs. */
export function takeInventory(program: Code[]): Facts {
  return new Inventory().take(program);
}

class Inventory {
  private readonly facts = emptyFacts();
  private readonly uses = new Uses();
  private readonly defines = new Set<string>();
  private readonly methodNames = new Set<string>();
  private readonly mentions = new Set<string>();
  private readonly strings: string[] = [];
  private depth = 0;
  private evaluatesText = false;
  private takesNamesFromText = false;

  take(program: Code[]): Facts {
    this.visit(
      { is: "sequence", steps: program },
      {
        scope: 0,
        prefix: "",
        method: undefined,
        later: false,
        guards: Guards.NONE,
        isFlag: false,
        locals: new VariableClasses(),
        instanceVariables: new VariableClasses(),
      },
    );
    for (const text of this.strings) {
      const isCode = this.evaluatesText || text.includes("<%") || (this.takesNamesFromText && CONSTANT_PATH.test(text));
      for (const word of isCode ? wordsOf(text) : (text.match(RECEIVER_IN_TEXT) ?? [])) this.mentions.add(word);
    }
    const { defines, methodNames, mentions } = this;
    return {
      ...this.facts,
      ...this.uses.list(),
      program,
      defines: [...defines],
      methodNames: [...methodNames],
      mentions: [...mentions],
    };
  }

  /** `Code` can be nested more deeply than the source, as when a flat `case` becomes a chain of `if`. */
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
        // As in `names.inject(Object, :const_get)`.
        if (/^const(_get|antize)$/.test(code.name)) this.facts.reflects = true;
        return;
      case "hash":
        for (const [key, value] of code.pairs) this.visitAll(key.is === "symbol" ? [value] : [key, value], place);
        return;
      case "variable":
        if (code.line) this.uses.addGlobal(code, place);
        return;
      case "assign":
        variablesFor(code.name, place)?.assign(code.name, code.value);
        this.visit(code.value, place);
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
        this.visitLater(routineOf(code), {
          ...place,
          method: code.name,
          isFlag: place.isFlag || code.name.endsWith("?"),
          locals: new VariableClasses(),
        });
        return;
      case "define":
        this.define(code.target, place);
        this.visit(code.value, { ...place, isFlag: true });
        return;
      case "open":
        this.visit(code.superclass, place);
        this.facts.scopeParents[code.scope] = place.scope;
        this.visit(code.body, {
          ...place,
          scope: code.scope,
          prefix: `${this.define(code.target, place)}::`,
          locals: new VariableClasses(),
          instanceVariables: new VariableClasses(),
        });
        return;
      case "defined":
        if (place.isFlag && code.of.is === "constant") this.uses.flagged.add(code.of.path[0] ?? "");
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
    // A parameter such as `(a, b)` has several names.
    for (const { name } of block.parameters) for (const each of name.split(/[(),]/)) place.locals.assignUnknown(each);
    this.visitAll(partsOf(block), place.later ? place : { ...place, later: true });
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
    this.uses.addConstant(constant, place);
  }

  private call(call: Call, place: Place): void {
    const { name, line, args } = call;
    this.uses.addCall(call, place);
    // `map(&:to_json)` calls `to_json` on something unknown.
    if (call.pass?.is === "symbol")
      this.uses.addCall({ is: "call", on: { is: "unknown" }, name: call.pass.name, args: [], line }, place);

    const first = literalText(args[0]);
    if (name === "require" && !call.on && first !== undefined) this.facts.features.push(first);
    if (name === "require_relative" && first !== undefined) this.facts.features.push(`./${first}`);
    if (EVALUATES_TEXT.test(name) && args.length > 0) this.evaluatesText = true;
    if (FINDS_CONSTANT.test(name)) {
      this.takesNamesFromText = true;
      if ((first ?? literalText(call.on)) === undefined) this.facts.reflects = true;
    }
    if (LISTS_CLASSES.test(name) || runsOutsideText(call)) this.facts.reflects = true;
    // These take names as strings: `def_delegator :@text, "shellescape"`, and YAML's `permitted_classes: %w[Set]`.
    if (name.includes("delegat"))
      for (const text of args.flatMap((arg) => literalText(arg) ?? [])) this.mentions.add(text);
    if (call.on && /^(safe_)?load(_file)?$/.test(name)) this.takesNamesFromText = true;
    const sent = SENDS.test(name) ? (first ?? patternOf(args[0])) : undefined;
    if (sent !== undefined) this.mentions.add(sent);
    else if (/^(public_|__)?send/.test(name)) this.takesNamesFromText = true;
    // Macros such as `attr_reader`, `delegate` and `Struct.new` take the names of the methods that they define.
    if (!call.on || call.on.is === "self" ? !place.later : name === "new") {
      for (const arg of args) if (arg.is === "symbol") this.methodNames.add(arg.name);
    }
    if (SETS_INSTANCE_VARIABLE.test(name)) {
      for (const arg of args) place.instanceVariables.assignUnknown((literalText(arg) ?? "").replace(/^@?/, "@"));
    }

    this.visit(call.on, place);
    this.visitAll(args, place);
    this.visit(call.pass, place);
    if (call.block) this.visitLater(call.block, place);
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

/**
 * Evaluated code or unmarshalled data from outside the file may name any class, as in `instance_eval(File.read(path))`.
 */
function runsOutsideText({ on, name, args: [text] }: Call): boolean {
  const method = `${on?.is === "constant" ? on.path.at(-1) : ""}.${name}`;
  const isFromElsewhere = text?.is === "call" ? text.name.endsWith("read") : text?.is === "variable";
  if (/^(Marshal\.load|(YAML|Psych)\.unsafe_load(_file)?)$/.test(method)) return true;
  if (!on && name === "eval") return literalText(text) === undefined;
  return isFromElsewhere && (method === "ERB.new" || (!on && name === "load") || EVALUATES_TEXT.test(name));
}

/** `"to_#{format}"` and `"to_" + format` may be any name that fits `to_*`. */
function patternOf(name: Code | undefined): string | undefined {
  const isSum = name?.is === "call" && name.name === "+";
  const start = literalText(name?.is === "text" ? name.parts[0] : isSum ? name.on : undefined);
  return start === undefined ? undefined : `${start}*`;
}
