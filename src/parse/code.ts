/**
 * The part of Ruby that affects loading, as plain data. Anything else becomes `unknown`: its operands still run, but
 * its value is not known.
 */
export type Code =
  | { is: "literal"; value: string | number | boolean | null }
  | { is: "symbol"; name: string }
  | { is: "text"; parts: Code[]; symbol?: true }
  | { is: "regexp"; source: string; flags: string }
  | { is: "array"; items: Code[] }
  /** `**options` is a pair of an unknown key and a splat. */
  | { is: "hash"; pairs: [Code, Code][] }
  | { is: "splat"; of: Code }
  | { is: "self" }
  | { is: "file" }
  | Variable
  | Constant
  | Call
  | { is: "lambda"; block: Block }
  | { is: "yield"; args: Code[] }
  | { is: "defined"; of: Code }
  | If
  | { is: "and" | "or"; left: Code; right: Code }
  | { is: "sequence"; steps: Code[] }
  | Try
  | { is: "assign"; name: string; value: Code }
  | Define
  | Open
  | { is: "singleton"; of: Code; body: Code }
  | Def
  | { is: "return" | "next" | "break"; value?: Code; line: number }
  | { is: "unknown"; parts?: Code[] };

/** A local, instance, class or global variable, named with its sigil. */
export interface Variable {
  is: "variable";
  name: string;
  line?: number;
}

/** The variable that holds the subject of a `case`. No Ruby variable can have this name. */
export const CASE_SUBJECT = "case subject";

export interface Constant {
  is: "constant";
  path: string[];
  /** What stands before the path: `::` for the top level, or an expression such as `self.class`. */
  root?: "::" | Code;
  line: number;
}

export interface Call {
  is: "call";
  on?: Code;
  name: string;
  args: Code[];
  block?: Block;
  /** It is written with `&.`. */
  safe?: true;
  /** The operand of `&`. */
  pass?: Code;
  line: number;
  /** The call is all that its line holds, comments aside, so deleting the line deletes just the call. */
  alone?: true;
}

export interface Parameter {
  /** An anonymous parameter is named by its sign: `*`, `**`, `&` or `...`. */
  name: string;
  kind?: "rest" | "keyword" | "options" | "block";
  fallback?: Code;
}

export interface Block {
  parameters: Parameter[];
  body: Code;
  /** Something in the body loads a file. */
  loads?: true;
}

export interface If {
  is: "if";
  test: Code;
  yes?: Code;
  no?: Code;
}

export interface Try {
  is: "try";
  body: Code;
  /** A bare `rescue` lists StandardError. `into` is the assignment that `=> error` makes. */
  rescues: { errors: Code[]; into?: Code; body: Code }[];
  otherwise?: Code;
  ensure?: Code;
}

export interface Define {
  is: "define";
  target: Constant;
  value: Code;
}

export interface Open {
  is: "open";
  kind: "class" | "module";
  target: Constant;
  superclass?: Code;
  body: Code;
  /** Its number among the file's classes and modules, from 1 up. */
  scope: number;
}

export interface Def {
  is: "def";
  name: string;
  on?: Code;
  /** Few methods run at load time, so a stored one stays packed until `routineOf` asks for it. */
  routine: Block | (() => Block);
  loads?: true;
}

export function routineOf(def: Def): Block {
  if (typeof def.routine === "function") def.routine = def.routine();
  return def.routine;
}

export function stepsOf(code: Code): Code[] {
  return code.is === "sequence" ? code.steps : [code];
}

/** The text of a string or symbol literal. */
export function literalText(code: Code | undefined): string | undefined {
  if (code?.is === "symbol") return code.name;
  return code?.is === "literal" && typeof code.value === "string" ? code.value : undefined;
}
