import { type Code, literalText } from "../../parse/code.ts";
import { absolutePathOf } from "../ruby/disk.ts";
import { Closure, type Frame, homeOf } from "../ruby/frame.ts";
import { Pattern } from "../ruby/pattern.ts";
import { RubyModule } from "../ruby/ruby-module.ts";
import { concatenate, List, Sym, Table, type Value } from "../ruby/values.ts";
import { runBlock } from "./blocks.ts";
import { runIf, runLogical, runSequence, runTry } from "./branches.ts";
import { evaluateAll, runCall } from "./calls.ts";
import { readConstant } from "./constants.ts";
import { isDefined } from "./defined.ts";
import { runDef, runDefine, runOpen, runSingleton } from "./definitions.ts";
import { MAX_DEPTH } from "./limits.ts";
import { beginLoad } from "./loader.ts";
import { request } from "./requests.ts";
import type { Run, PendingFile } from "./run.ts";
import { readVariable, writeVariable } from "./variables.ts";

/** Runs code as far as it affects loading, and returns what is known of its value. */
export function evaluate(code: Code, frame: Frame, run: Run): Value {
  if (code.is === "literal") return code.value;
  if (run.depth >= MAX_DEPTH) {
    run.gap("limit", "its load-time code is nested too deeply to follow");
    run.hasLoadedUnseen = true;
    return undefined;
  }
  run.depth += 1;
  const value = valueOf(code, frame, run);
  run.depth -= 1;
  return value;
}

export function runStatement(code: Code, frame: Frame, run: Run): PendingFile | undefined {
  if (code.is === "call" && (code.name === "require" || code.name === "require_relative") && !code.on) {
    const feature = literalText(code.args[0]);
    if (feature !== undefined && frame.self === run.main && !run.fileLoad.wrapper) {
      const site = { run, frame, call: code, name: code.name, self: frame.self, args: [feature], block: null };
      const link = request(site, code.name, feature);
      return link && beginLoad(run, link);
    }
  }
  evaluate(code, frame, run);
  return undefined;
}

function valueOf(code: Exclude<Code, { is: "literal" }>, frame: Frame, run: Run): Value {
  switch (code.is) {
    case "def":
      return runDef(code, frame, run);
    case "call":
      return runCall(code, frame, run);
    case "sequence":
      return runSequence(code.steps, frame, run);
    case "symbol":
      return new Sym(code.name);
    case "constant":
      return readConstant(code, frame, run);
    case "variable":
      return readVariable(code.name, frame, run);
    case "assign":
      return writeVariable(code.name, evaluate(code.value, frame, run), frame, run);
    case "open":
      return runOpen(code, frame, run);
    case "singleton":
      return runSingleton(code, frame, run);
    case "define":
      return runDefine(code, frame, run);
    case "if":
      return runIf(code, frame, run);
    case "and":
    case "or":
      return runLogical(code, frame, run);
    case "try":
      return runTry(code, frame, run);
    case "defined":
      return isDefined(code.of, frame, run);
    case "text":
      return textOf(code, frame, run);
    case "regexp":
      return new Pattern(code.source, code.flags);
    case "array":
      return listOf(code.items, frame, run);
    case "splat":
      return listOf([code], frame, run);
    case "hash":
      return tableOf(code.pairs, frame, run);
    case "self":
      return frame.self;
    case "file":
      return absolutePathOf(frame.file);
    case "lambda": {
      const closure = new Closure(code.block, frame, true);
      if (code.block.loads) run.postpone("block", closure);
      return closure;
    }
    case "yield": {
      const [args, block] = [evaluateAll(code.args, frame, run), frame.invocation?.block];
      return block instanceof Closure ? runBlock(run, block, args) : undefined;
    }
    case "return":
    case "next":
    case "break": {
      const value = run.evaluate(code.value, frame);
      run.jump ??= { kind: code.is, target: code.is === "return" ? homeOf(frame) : frame, value };
      return value;
    }
    case "unknown":
      for (const part of code.parts ?? []) evaluate(part, frame, run);
      return undefined;
  }
}

function textOf({ parts, symbol }: Extract<Code, { is: "text" }>, frame: Frame, run: Run): Value {
  const values = evaluateAll(parts, frame, run);
  const text = concatenate(values.map((value) => (value instanceof RubyModule ? nameOf(value) : value)));
  if (!symbol) return text;
  return typeof text === "string" ? new Sym(text) : undefined;
}

function nameOf({ name, kind }: RubyModule): Value {
  return kind === "unknown" || name === "" ? undefined : name;
}

function listOf(items: readonly Code[], frame: Frame, run: Run): List {
  const values = evaluateAll(items, frame, run);
  return new List(values, values.includes(undefined) && items.some(({ is }) => is === "splat"));
}

function tableOf(pairs: readonly [Code, Code][], frame: Frame, run: Run): Table {
  const table = new Table();
  for (const [key, value] of pairs) table.set(evaluate(key, frame, run), evaluate(value, frame, run));
  return table;
}
