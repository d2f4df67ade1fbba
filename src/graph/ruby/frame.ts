import type { Block } from "../../parse/code.ts";
import type { RubyModule } from "./ruby-module.ts";
import { RubyObject, type Value } from "./values.ts";

/** One level of lexical nesting. */
export interface Scope {
  module: RubyModule;
  parent?: Scope;
  /** Its number in the facts of its file. */
  id: number;
}

/** A running file, class body, method or block. */
export interface Frame {
  /** Where the code is written, which for a method need not be the file that is loading. */
  file: string;
  self: Value;
  scope: Scope;
  /** Where `def` puts a method. */
  definee: RubyModule;
  locals: Map<string, Value>;
  /** For a block, the frame that it was written in. */
  outer?: Frame;
  isLambda?: boolean;
  invocation?: Invocation;
  /** The early exits that it may have taken. */
  exits?: Jump[];
}

export interface Jump {
  kind: "return" | "next" | "break";
  target: Frame;
  value: Value;
}

export interface Invocation {
  name: string;
  owner: RubyModule;
  args: Value[];
  block: Value;
}

export class Closure extends RubyObject {
  readonly className = "Proc";
  hasRun = false;
  running = 0;
  /** It reached a `break` under an unknown condition. */
  mayHaveBroken = false;

  constructor(
    readonly block: Block,
    readonly frame: Frame,
    /** `return` leaves a lambda, but leaves the method around any other block. */
    readonly isLambda = false,
  ) {
    super();
  }
}

/** What `method(:name)` gives. */
export class BoundMethod extends RubyObject {
  readonly className = "Method";

  constructor(
    readonly receiver: Value,
    readonly name: string,
  ) {
    super();
  }
}

export function bodyFrame(file: string, self: Value, scope: Scope, definee = scope.module): Frame {
  // Every frame has the same fields in the same order, which keeps the evaluator fast.
  return {
    file,
    self,
    scope,
    definee,
    locals: new Map(),
    outer: undefined,
    isLambda: false,
    invocation: undefined,
    exits: undefined,
  };
}

/** What a `return` leaves: the lambda, method or file that a block belongs to. */
export function homeOf(frame: Frame): Frame {
  let home = frame;
  while (home.outer && !home.isLambda) home = home.outer;
  return home;
}

export function localsHolding(name: string, frame: Frame): Map<string, Value> {
  for (let holder: Frame | undefined = frame; holder; holder = holder.outer) {
    if (holder.locals.has(name)) return holder.locals;
  }
  return frame.locals;
}

export function mayHaveExited(frame: Frame): boolean {
  return frame.exits !== undefined || (frame.outer !== undefined && homeOf(frame).exits !== undefined);
}
