import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  childOfType,
  decodeSource,
  field,
  isUtf16,
  methodName
} from "./shared-parse-source-text.js";
import {
  Guards,
  rescuesAbsence
} from "./shared-parse-guards.js";
import {
  loadParser
} from "./shared-parse-tree-sitter-parser.js";
import {
  emptyFacts,
  recordOf
} from "./shared-parse-store-record.js";
import {
  childrenOf,
  literalText,
  looksLikeLoad,
  partsOf,
  routineOf,
  stepsOf
} from "./shared-parse-walk.js";
import {
  LimitExceeded,
  MAX_NESTING,
  NestedTooDeeply,
  ParserGaveUp
} from "./shared-parse-limits.js";

// src/parse/comment-runs.ts
var COMMENT_OR_HEREDOC = /\n[ \t]*#(?!\{)[^\n]*|<<[~-]["']?([A-Za-z_]\w*)/g;
function parseSkippingComments(source, parse) {
  const { text, markers } = withoutCommentRuns(source);
  const tree = parse(text);
  const isFaithful = tree.errorLine === void 0 && markers.every((marker) => tree.comments.has(marker));
  return isFaithful || markers.length === 0 ? tree : parse(source);
}
function withoutCommentRuns(source) {
  const pattern = new RegExp(COMMENT_OR_HEREDOC);
  const markers = [];
  let text = "";
  let copied = 0;
  for (let match; match = pattern.exec(source); ) {
    const heredoc = match[1];
    if (heredoc !== void 0) {
      const end = source.indexOf(`${heredoc}
`, pattern.lastIndex);
      if (end < 0) break;
      pattern.lastIndex = end;
    } else {
      const continuesRun = markers.length > 0 && match.index === copied;
      text += continuesRun ? "\n" : `${source.slice(copied, match.index)}
#`;
      if (!continuesRun) markers.push(text.length - 1);
      copied = pattern.lastIndex;
    }
  }
  return { text: text + source.slice(copied), markers };
}

// src/parse/erb.ts
function rubyOfTemplate(template) {
  let ruby = "";
  let position = 0;
  for (; ; ) {
    const start = template.indexOf("<%", position);
    const end = start < 0 ? -1 : template.indexOf("%>", start + 2);
    if (end < 0) return ruby;
    const tag = template.slice(start + 2, end);
    ruby += lineEndsOf(template.slice(position, start));
    ruby += /^-?[%#]/.test(tag) ? lineEndsOf(tag) : `${codeOfTag(tag)};`;
    position = end + 2;
  }
}
function codeOfTag(tag) {
  const code = tag.replace(/^(=+|-)/, "").replace(/-$/, "");
  const lastLine = code.lastIndexOf("\n") + 1;
  return code.slice(0, lastLine) + code.slice(lastLine).replace(/(^|\s)#(?!\{)[^"']*$/, "");
}
function lineEndsOf(text) {
  return text.replace(/[^\n]+/g, "");
}

// src/parse/grammar-gaps.ts
var RESPELLINGS = [
  // An anonymous block argument at the end of a line.
  [/&(?=\n[ \t]*\))/g, "&nil"],
  // An endless method whose body is a call without parentheses.
  [/^([ \t]*def [\w.]+[?!]?(?:\([^()\n]*\) *| +)= +)([\w.]+[?!]? +["':@\w].*)$/gm, "$1($2)"],
  // A method or a key that is named as a keyword is.
  [/^([ \t]*def (?:self|super))(?=[(\n])/gm, "$1_"],
  [/(?<=[ ({])defined\?:(?= )/g, '"defined?":'],
  // A symbol that starts outside ASCII, or names a global or an operator of rare form.
  [new RegExp('(?<=[ ([]):(\\P{ASCII}[^\\s"#\\\\,)\\]]*|\\$[^\\w\\s"#\\\\]|[!~]@)(?=[\\s,)\\]])', "gu"), ':"$1"']
];
function respelled(source) {
  return RESPELLINGS.reduce((text, [pattern, spelling]) => text.replace(pattern, spelling), source);
}

// src/parse/receivers.ts
var LITERAL_CLASSES = {
  text: "#String",
  symbol: "#Symbol",
  array: "#Array",
  hash: "#Hash",
  regexp: "#Regexp"
};
var STREAM = /^(\$std(in|out|err)|STD(IN|OUT|ERR))$/;
var MAKES_TIME = /^(now|new|at|utc|gm|local|mktime)$/;
var KEEPS_TIME = /^(utc|getutc|gmtime|localtime|getlocal)$/;
function pathOf({ root, path }) {
  return (root === "::" ? "::" : "") + path.join("::");
}
function receiverOf(on) {
  switch (on?.is) {
    case void 0:
    case "self":
      return "self";
    case "constant":
      if (typeof on.root === "object") return void 0;
      return STREAM.test(on.path.join("::")) ? "~IO" : pathOf(on);
    case "variable":
      return STREAM.test(on.name) ? "~IO" : void 0;
    case "call":
      if (on.on?.is === "constant")
        return on.on.path.join() === "Time" && MAKES_TIME.test(on.name) ? "~Time" : void 0;
      return KEEPS_TIME.test(on.name) && receiverOf(on.on) === "~Time" ? "~Time" : void 0;
    case "literal":
      if (typeof on.value === "number") return Number.isInteger(on.value) ? "#Integer" : "#Float";
      return typeof on.value === "string" ? "#String" : void 0;
    default:
      return on && LITERAL_CLASSES[on.is];
  }
}

// src/parse/words.ts
function wordsOf(text) {
  return new Set(text.match(/\$?[A-Za-z_]\w*[?!]?/g));
}

// src/parse/inventory.ts
var EVALUATES_TEXT = /^((class|module|instance)_)?eval$/;
var FINDS_CONSTANT = /^(const_get|const_defined\?|(safe_)?constantize|constants)$/;
var LISTS_CLASSES = /^(subclasses|descendants|each_object)$/;
var SENDS = /send|respond_to|method|try/;
var CONSTANT_PATH = /^(::)?[A-Z][\w:]*$/;
function takeInventory(program) {
  return new Inventory().take(program);
}
var Inventory = class {
  facts = emptyFacts();
  seen = /* @__PURE__ */ new Set();
  defines = /* @__PURE__ */ new Set();
  methodNames = /* @__PURE__ */ new Set();
  mentions = /* @__PURE__ */ new Set();
  flagged = /* @__PURE__ */ new Set();
  strings = [];
  depth = 0;
  evaluatesText = false;
  findsConstants = false;
  take(program) {
    this.visit({ is: "sequence", steps: program }, { scope: 0, prefix: "", later: false, guards: Guards.NONE });
    for (const text of this.strings) {
      const isCode = this.evaluatesText || text.includes("<%") || this.findsConstants && CONSTANT_PATH.test(text);
      if (isCode) for (const word of wordsOf(text)) this.mentions.add(word);
    }
    for (const use of this.flagged.size > 0 ? this.facts.constantUses : []) {
      if (this.flagged.has(use.name.split("::").find(Boolean) ?? "")) use.guarded = true;
    }
    const { defines, methodNames, mentions } = this;
    return { ...this.facts, program, defines: [...defines], methodNames: [...methodNames], mentions: [...mentions] };
  }
  /** Code can be deeper than its syntax, as when a flat `case` becomes a chain of `if`. */
  visit(code, place) {
    if (!code) return;
    if (++this.depth > MAX_NESTING) throw new NestedTooDeeply();
    this.note(code, place);
    this.depth -= 1;
  }
  note(code, place) {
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
  visitAll(codes, place) {
    for (const code of codes) this.visit(code, place);
  }
  visitLater(block, place) {
    this.visitAll(partsOf(block), { ...place, later: true });
  }
  /** `return unless defined?(X)` guards all that follows it. */
  sequence(steps, start) {
    let place = start;
    for (const step of steps) {
      this.visit(step, place);
      if (step.is === "if" && (leaves(step.yes) || leaves(step.no))) place = guardedBy(step.test, place);
    }
  }
  attempt(code, place) {
    this.visit(code.body, rescuesAbsence(code) ? { ...place, guards: Guards.ALL } : place);
    this.visitAll(childrenOf(code).slice(1), place);
  }
  define(target, place) {
    if (target.path.length > 1) this.useConstant({ ...target, path: target.path.slice(0, -1) }, place);
    else if (typeof target.root === "object") this.visit(target.root, place);
    const name = (target.root === "::" ? "" : place.prefix) + target.path.join("::");
    this.defines.add(name);
    return name;
  }
  useConstant(constant, place) {
    if (typeof constant.root === "object") {
      for (const name2 of constant.path) this.mentions.add(name2);
      this.visit(constant.root, place);
      return;
    }
    const name = pathOf(constant);
    const use = { name, line: constant.line, scope: place.scope };
    this.add(this.facts.constantUses, use, `${place.scope} ${name}`, place);
  }
  call(call2, place) {
    const { name, line, args } = call2;
    const on = receiverOf(call2.on);
    const scope = on === void 0 || /^[#~]/.test(on) ? void 0 : place.scope;
    this.add(this.facts.methodUses, { name, line, on, scope }, `${scope} ${on}.${name}`, place);
    if (call2.pass?.is === "symbol")
      this.add(this.facts.methodUses, { name: call2.pass.name, line }, `&${call2.pass.name}`, place);
    const first = literalText(args[0]);
    if (name === "require" && !call2.on && first !== void 0) this.facts.features.push(first);
    if (name === "require_relative" && first !== void 0) this.facts.features.push(`./${first}`);
    if (EVALUATES_TEXT.test(name) && args.length > 0) this.evaluatesText = true;
    if (FINDS_CONSTANT.test(name)) {
      this.findsConstants = true;
      if ((first ?? literalText(call2.on)) === void 0) this.facts.reflects = true;
    }
    if (LISTS_CLASSES.test(name) || name === "eval" && args[0]?.is === "variable") this.facts.reflects = true;
    const sent = SENDS.test(name) ? first ?? patternOf(args[0]) : void 0;
    if (sent !== void 0) this.mentions.add(sent);
    if (on === "self" ? !place.later : name === "new") {
      for (const arg of args) if (arg.is === "symbol") this.methodNames.add(arg.name);
    }
    this.visit(call2.on, place);
    this.visitAll(args, place);
    this.visit(call2.pass, place);
    if (call2.block) this.visitLater(call2.block, place);
  }
  /** Keeps the first use of each sort. */
  add(uses, use, identity, { later: later2, guards }) {
    const guarded = guards.covers(use.name);
    const key = `${identity}${later2 ? "L" : "-"}${guarded ? "G" : "-"}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    if (later2) use.later = true;
    if (guarded) use.guarded = true;
    uses.push(use);
  }
};
function guardedBy(test, place) {
  const guards = place.guards.after(test);
  return guards === place.guards ? place : { ...place, guards };
}
function leaves(code) {
  if (code?.is === "sequence") return leaves(code.steps.at(-1));
  if (code?.is === "call") return !code.on && /^(raise|fail|abort|exit)$/.test(code.name);
  return code?.is === "return" || code?.is === "next" || code?.is === "break";
}
function patternOf(name) {
  const start = name?.is === "text" ? literalText(name.parts[0]) : void 0;
  return start === void 0 ? void 0 : `${start}*`;
}

// src/parse/lower/locals.ts
var Locals = class {
  constructor(outer) {
    this.outer = outer;
  }
  outer;
  names = /* @__PURE__ */ new Set();
  add(name) {
    this.names.add(name);
  }
  has(name) {
    return this.names.has(name) || (this.outer?.has(name) ?? false);
  }
};

// src/parse/lower/blocks.ts
var PARAMETER_KINDS = {
  splat_parameter: "rest",
  forward_parameter: "rest",
  keyword_parameter: "keyword",
  hash_splat_parameter: "options",
  block_parameter: "block"
};
var IMPLICIT_PARAMETERS = ["_1", "it"];
function blockOf(node, lowering) {
  const locals = new Locals(lowering.locals);
  if (!field(node, "parameters")) for (const name of IMPLICIT_PARAMETERS) locals.add(name);
  return routineIn(node, locals, lowering);
}
function routineIn(node, locals, lowering) {
  return lowering.withLocals(locals, () => {
    const loadsBefore = lowering.loadCount;
    const parameters = (field(node, "parameters")?.children ?? []).map((child) => parameterOf(child, lowering));
    const block = { parameters, body: lowering.lower(field(node, "body")) };
    if (lowering.loadCount > loadsBefore) block.loads = true;
    return block;
  });
}
function declareAll(node, lowering) {
  if (node.type !== "identifier" && node.type !== "hash_key_symbol") {
    return node.children.flatMap((child) => declareAll(child, lowering));
  }
  lowering.locals.add(node.text);
  return [node.text];
}
function parameterOf(node, lowering) {
  if (node.type === "destructured_parameter") return { name: `(${declareAll(node, lowering).join(",")})` };
  const parameter = { name: (field(node, "name") ?? node).text };
  const kind = PARAMETER_KINDS[node.type];
  const fallback = field(node, "value");
  if (kind) parameter.kind = kind;
  if (fallback) parameter.fallback = lowering.lower(fallback);
  lowering.locals.add(parameter.name);
  return parameter;
}

// src/parse/lower/control.ts
var CLAUSES = /* @__PURE__ */ new Set(["rescue", "else", "ensure"]);
var CASE_SUBJECT = "case subject";
var CONTROL = {
  program: (node, { lower }) => sequence(node.children.filter(({ type }) => type !== "uninterpreted").map(lower)),
  body_statement: body,
  block_body: body,
  begin: body,
  begin_block: body,
  then: body,
  else: body,
  ensure: body,
  do: body,
  interpolation: body,
  parenthesized_statements: body,
  block: (node, { lower }) => lower(field(node, "body")),
  do_block: (node, { lower }) => lower(field(node, "body")),
  end_block: (node, lowering) => ({
    is: "call",
    name: "at_exit",
    args: [],
    block: { parameters: [], body: body(node, lowering), loads: true },
    line: node.line
  }),
  if: branch,
  elsif: branch,
  conditional: branch,
  if_modifier: branch,
  unless: invertedBranch,
  unless_modifier: invertedBranch,
  case: caseWhen,
  in_clause: patternClause,
  match_pattern: patternClause,
  test_pattern: patternClause,
  while: loop,
  until: loop,
  while_modifier: loop,
  until_modifier: loop,
  for: forLoop,
  return: jump,
  next: jump,
  break: jump,
  rescue_modifier: (node, { lower }) => ({
    is: "try",
    body: lower(field(node, "body")),
    rescues: [{ errors: [standardError(node)], body: lower(field(node, "handler")) }]
  }),
  ERROR: unparsed
};
function sequence(steps) {
  return steps.length === 1 && steps[0] ? steps[0] : { is: "sequence", steps };
}
function later(code) {
  return { is: "lambda", block: { parameters: [], body: code, loads: true } };
}
function perhaps(code) {
  return { is: "if", test: { is: "unknown" }, yes: code };
}
function body(node, lowering) {
  const statements = node.children.filter(({ type }) => !CLAUSES.has(type));
  const steps = sequence(statements.map(lowering.lower));
  if (statements.length === node.children.length) return steps;
  const rescues = node.children.filter(({ type }) => type === "rescue").map((clause) => rescue(clause, lowering));
  const code = { is: "try", body: steps, rescues };
  const [otherwise, ensure] = [childOfType(node, "else"), childOfType(node, "ensure")];
  if (otherwise) code.otherwise = lowering.lower(otherwise);
  if (ensure) code.ensure = lowering.lower(ensure);
  return code;
}
function rescue(clause, lowering) {
  const variable = field(clause, "variable");
  if (variable) declareAll(variable, lowering);
  const errors = field(clause, "exceptions")?.children.map(lowering.lower) ?? [standardError(clause)];
  return { errors, body: lowering.lower(field(clause, "body")) };
}
function standardError({ line }) {
  return { is: "constant", root: "::", path: ["StandardError"], line };
}
function branch(node, { lower }) {
  const modified = field(node, "body");
  const yes = modified && lower(modified);
  const test = lower(field(node, "condition"));
  const alternative = field(node, "alternative");
  return { is: "if", test, yes: yes ?? lower(field(node, "consequence")), no: alternative && lower(alternative) };
}
function invertedBranch(node, lowering) {
  const { test, yes, no } = branch(node, lowering);
  return { is: "if", test, yes: no, no: yes };
}
function caseWhen(node, { lower }) {
  const subject = field(node, "value");
  const setUp = subject ? [{ is: "assign", name: CASE_SUBJECT, value: lower(subject) }] : [];
  const test = (pattern) => {
    const on = lower(pattern.children[0]);
    return subject ? { is: "call", on, name: "===", args: [{ is: "variable", name: CASE_SUBJECT }], line: pattern.line } : on;
  };
  const clauses = node.children.filter(({ type }) => type === "when").map((clause) => ({
    tests: clause.children.filter(({ type }) => type === "pattern").map(test),
    yes: lower(field(clause, "body"))
  }));
  const otherwise = lower(childOfType(node, "else"));
  if (clauses.reduce((count, { tests }) => count + tests.length, 0) > 40) {
    const branches = clauses.map(({ tests, yes }) => perhaps(sequence([...tests, yes])));
    return { is: "unknown", parts: [...setUp, ...branches, perhaps(otherwise)] };
  }
  const anyOf = (tests) => tests.length > 0 ? tests.reduce((left, right) => ({ is: "or", left, right })) : { is: "unknown" };
  const chain = clauses.reduceRight(
    (no, { tests, yes }) => ({ is: "if", test: anyOf(tests), yes, no }),
    otherwise
  );
  return sequence([...setUp, chain]);
}
function patternClause(node, lowering) {
  const pattern = field(node, "pattern");
  if (pattern) declareAll(pattern, lowering);
  return { is: "unknown", parts: [perhaps(sequence(node.children.map(lowering.lower)))] };
}
function loop(node, { lower }) {
  const on = { is: "unknown", parts: [lower(field(node, "condition"))] };
  const block = { parameters: [], body: lower(field(node, "body")) };
  return { is: "call", on, name: "each", args: [], block, line: node.line };
}
function forLoop(node, lowering) {
  const on = lowering.lower(field(node, "value")?.children[0]);
  const pattern = field(node, "pattern");
  const parameters = (pattern ? declareAll(pattern, lowering) : []).map((name) => ({ name }));
  const block = { parameters, body: lowering.lower(field(node, "body")) };
  return { is: "call", on, name: "each", args: [], block, line: node.line };
}
function jump(node, { lower }) {
  const is = node.type === "return" || node.type === "next" ? node.type : "break";
  const items = node.children[0]?.children.map(lower) ?? [];
  return { is, value: items.length > 1 ? { is: "array", items } : items[0] };
}
function unparsed(node, { lower, source }) {
  const steps = node.children.map((child) => {
    const code = lower(child);
    const startsLine = child.start === 0 || source[child.start - 1] === "\n";
    return startsLine && (looksLikeLoad(code) || code.is === "open") ? code : later(code);
  });
  return { is: "sequence", steps };
}

// src/parse/lower/escapes.ts
var ESCAPES = new Map(
  Object.entries({ a: "\x07", b: "\b", e: "\x1B", f: "\f", n: "\n", r: "\r", s: " ", t: "	", v: "\v", "\n": "" })
);
var SINGLE_QUOTE = /^(?::?'|%[qs](.))/s;
var CLOSERS = new Map(Object.entries({ "(": ")", "[": "]", "{": "}", "<": ">" }));
var MAX_CODE_POINT = 1114111;
function unescape(sequence2) {
  if (/^[ux]\{?[\da-f\s]+\}?$/i.test(sequence2)) {
    const points = (sequence2.match(/[\da-f]+/gi) ?? []).map((hex) => Math.min(parseInt(hex, 16), MAX_CODE_POINT));
    return points.map((point) => String.fromCodePoint(point)).join("");
  }
  return /^[0-7]+$/.test(sequence2) ? String.fromCharCode(parseInt(sequence2, 8)) : ESCAPES.get(sequence2) ?? sequence2;
}
function unescapeQuoted(text, source, start) {
  const quote = SINGLE_QUOTE.exec(source.slice(start, start + 3));
  if (!quote) return text;
  const opener = quote[1] ?? "'";
  const escapable = ["\\", opener, CLOSERS.get(opener)];
  return text.replace(/\\(.)/gs, (pair, character) => escapable.includes(character) ? character : pair);
}

// src/parse/lower/literals.ts
var LITERALS = {
  nil: () => ({ is: "literal", value: null }),
  true: () => ({ is: "literal", value: true }),
  false: () => ({ is: "literal", value: false }),
  self: () => ({ is: "self" }),
  file: () => ({ is: "file" }),
  integer: number,
  float: number,
  string,
  bare_string: string,
  heredoc_beginning: (node, lowering) => ({ is: "unknown", parts: partsOf2(node, lowering) }),
  subshell: (node, lowering) => ({ is: "call", name: "`", args: partsOf2(node, lowering), line: node.line }),
  chained_string: (node, { lower }) => ({ is: "text", parts: node.children.map(lower) }),
  string_content: (node) => ({ is: "literal", value: node.text }),
  heredoc_content: (node) => ({ is: "literal", value: node.text }),
  escape_sequence: (node) => ({ is: "literal", value: unescape(node.text.slice(1)) }),
  simple_symbol: (node) => ({ is: "symbol", name: node.text.slice(1) }),
  hash_key_symbol: (node) => ({ is: "symbol", name: node.text }),
  delimited_symbol: symbol,
  bare_symbol: symbol,
  regex: regexp,
  array,
  string_array: array,
  symbol_array: array,
  right_assignment_list: array,
  splat_argument: (node, { lower }) => ({ is: "splat", of: lower(node.children[0]) }),
  hash: (node, lowering) => hashOf(node.children, lowering)
};
function hashOf(entries, lowering) {
  const pairs = entries.map((entry) => {
    const key = field(entry, "key");
    if (!key) return [{ is: "unknown" }, lowering.lower(entry)];
    const value = field(entry, "value") ?? { ...key, type: /^[A-Z]/.test(key.text) ? "constant" : "identifier" };
    return [lowering.lower(key), lowering.lower(value)];
  });
  return { is: "hash", pairs };
}
function number(node) {
  const value = Number(node.text.replaceAll("_", ""));
  return Number.isFinite(value) && !/^0\d/.test(node.text) ? { is: "literal", value } : { is: "unknown" };
}
function array(node, { lower }) {
  return { is: "array", items: node.children.map(lower) };
}
function partsOf2(node, { lower }) {
  return node.children.filter(({ type }) => type !== "heredoc_end").map(lower);
}
function string(node, lowering) {
  const parts = partsOf2(node, lowering);
  if (node.children.some(({ type }) => type === "interpolation")) return { is: "text", parts };
  const text = parts.map(literalText).join("");
  return { is: "literal", value: text.includes("\\") ? unescapeQuoted(text, lowering.source, node.start) : text };
}
function symbol(node, lowering) {
  const text = string(node, lowering);
  return text.is === "text" ? { ...text, symbol: true } : { is: "symbol", name: literalText(text) ?? "" };
}
function regexp(node, lowering) {
  const last = node.children.at(-1);
  if (!last || node.children.some(({ type }) => type === "interpolation")) {
    return { is: "unknown", parts: partsOf2(node, lowering) };
  }
  const afterDelimiter = last.start + last.text.length + 1;
  const flags = /^[a-z]*/.exec(lowering.source.slice(afterDelimiter, afterDelimiter + 8))?.[0] ?? "";
  return { is: "regexp", source: node.children.map(({ text }) => text).join(""), flags };
}

// src/parse/lower/expressions.ts
var ONE_LITERAL_CALL = /^\s*(::)?(Kernel\.)?\w+[ (]\s*(["'])[^"']*\3\s*\)?\s*(#.*)?$/;
var LOGICAL = { "&&": "and", and: "and", "||": "or", or: "or" };
var EXPRESSIONS = {
  identifier,
  instance_variable: (node) => ({ is: "variable", name: node.text }),
  class_variable: (node) => ({ is: "variable", name: node.text }),
  global_variable: (node) => ({ is: "variable", name: node.text, line: node.line }),
  constant: constantOf,
  scope_resolution: constantOf,
  call,
  super: (node) => ({ is: "call", name: "super", args: [], line: node.line }),
  yield: (node, lowering) => ({ is: "yield", args: argumentsOf(node.children[0]?.children ?? [], lowering) }),
  lambda: (node, lowering) => ({ is: "lambda", block: blockOf(node, lowering) }),
  element_reference: (node, lowering) => ({
    is: "call",
    on: lowering.lower(node.children[0]),
    name: "[]",
    args: argumentsOf(node.children.slice(1), lowering),
    line: node.line
  }),
  binary: (node, { lower }) => operation(node, node.text, lower(field(node, "left")), lower(field(node, "right"))),
  unary
};
function constantOf(node, lowering) {
  const { line } = node;
  if (node.type !== "scope_resolution") return { is: "constant", path: [node.text], line };
  const name = field(node, "name")?.text ?? "";
  const scope = field(node, "scope");
  const root = scope ? lowering.lower(scope) : "::";
  if (root !== "::" && root.is === "constant") return { ...root, path: [...root.path, name] };
  return { is: "constant", root, path: [name], line };
}
function operation({ line }, operator, left, right) {
  const logical = LOGICAL[operator];
  return logical ? { is: logical, left, right } : { is: "call", on: left, name: operator, args: [right], line };
}
function argumentsOf(nodes, lowering) {
  const isKeyword = ({ type }) => type === "pair" || type === "hash_splat_argument";
  const args = nodes.filter((node) => !isKeyword(node) && node.type !== "block_argument").map(lowering.lower);
  const keywords = nodes.filter(isKeyword);
  return keywords.length > 0 ? [...args, hashOf(keywords, lowering)] : args;
}
function identifier({ text, line }, { locals }) {
  if (text === "__FILE__") return { is: "file" };
  return locals.has(text) ? { is: "variable", name: text } : { is: "call", name: text, args: [], line };
}
function call(node, lowering) {
  const receiver = field(node, "receiver");
  const method = field(node, "method");
  const argumentNodes = field(node, "arguments")?.children ?? [];
  const pass = argumentNodes.find(({ type }) => type === "block_argument");
  const block = field(node, "block");
  const code = { is: "call", name: methodName(method) || "call", args: [], line: (method ?? node).line };
  if (receiver) code.on = lowering.lower(receiver);
  code.args = argumentsOf(argumentNodes, lowering);
  if (pass) code.pass = pass.children[0] ? lowering.lower(pass.children[0]) : { is: "unknown" };
  if (block) code.block = blockOf(block, lowering);
  const isLoad = looksLikeLoad(code);
  if (isLoad || code.name.startsWith("require_") && code.args[0]?.is === "literal") lowering.loadCount += 1;
  if (isLoad && ONE_LITERAL_CALL.test(lineAround(lowering.source, node.start))) code.alone = true;
  return code;
}
function lineAround(source, index) {
  const reach = 500;
  const before = source.slice(Math.max(0, index - reach), index);
  return before.slice(before.lastIndexOf("\n") + 1) + (source.slice(index, index + reach).split("\n", 1)[0] ?? "");
}
function unary(node, { lower }) {
  const operand = lower(field(node, "operand"));
  if (node.text === "defined?") return { is: "defined", of: operand };
  if (node.text === "!" || node.text === "not")
    return { is: "call", on: operand, name: "!", args: [], line: node.line };
  if (node.text === "-" && operand.is === "literal" && typeof operand.value === "number") {
    return { is: "literal", value: -operand.value };
  }
  return { is: "unknown", parts: [operand] };
}

// src/parse/lower/definitions.ts
var TARGET_LISTS = /* @__PURE__ */ new Set(["left_assignment_list", "destructured_left_assignment", "rest_assignment"]);
var DEFINITIONS = {
  class: open,
  module: open,
  singleton_class: (node, lowering) => ({
    is: "singleton",
    of: lowering.lower(field(node, "value")),
    body: bodyInNewScope(node, lowering)
  }),
  method: def,
  singleton_method: def,
  alias: (node) => macro(node, "alias_method"),
  undef: (node) => macro(node, "undef_method"),
  assignment: (node, lowering) => {
    const target = field(node, "left");
    if (target?.type === "identifier") lowering.locals.add(target.text);
    return assign(target, lowering.lower(field(node, "right")), lowering);
  },
  operator_assignment: operatorAssignment
};
function open(node, lowering) {
  const name = field(node, "name");
  if (!name) return { is: "unknown" };
  const superclass = field(node, "superclass");
  const code = {
    is: "open",
    kind: node.type === "class" ? "class" : "module",
    target: constantOf(name, lowering),
    superclass: superclass && lowering.lower(superclass.children[0]),
    scope: ++lowering.scopeCount,
    body: bodyInNewScope(node, lowering)
  };
  return code;
}
function bodyInNewScope(node, lowering) {
  return lowering.withLocals(new Locals(), () => lowering.lower(field(node, "body")));
}
function def(node, lowering) {
  const object = field(node, "object");
  const on = object && lowering.lower(object);
  const routine = routineIn(node, new Locals(), lowering);
  return { is: "def", name: methodName(field(node, "name")), on, routine, loads: routine.loads };
}
function macro(node, name) {
  const args = node.children.map((child) => ({ is: "symbol", name: methodName(child) }));
  return { is: "call", name, args, line: node.line };
}
function assign(target, value, lowering) {
  if (!target) return value;
  if (TARGET_LISTS.has(target.type)) {
    const assignments = target.children.map((child) => assign(child, { is: "unknown" }, lowering));
    return { is: "unknown", parts: [value, ...assignments] };
  }
  if (target.type === "identifier") lowering.locals.add(target.text);
  const place = lowering.lower(target);
  if (place.is === "variable") return { is: "assign", name: place.name, value };
  if (place.is === "constant") return { is: "define", target: place, value };
  if (place.is === "call") return { ...place, name: `${place.name}=`, args: [...place.args, value] };
  return { is: "unknown", parts: [place, value] };
}
function operatorAssignment(node, lowering) {
  const target = field(node, "left");
  const isNewLocal = target?.type === "identifier" && !lowering.locals.has(target.text);
  if (isNewLocal) lowering.locals.add(target.text);
  const current = lowering.lower(target);
  const value = lowering.lower(field(node, "right"));
  const operator = node.text.slice(0, -1);
  if (target && holdsOperatorAssignment(target)) return { is: "unknown", parts: [current, value] };
  if (operator !== "||") return assign(target, operation(node, operator, current, value), lowering);
  const assignment = assign(target, value, lowering);
  if (isNewLocal) return assignment;
  const mayBeUndefined = current.is === "constant" || current.is === "variable" && current.name.startsWith("@");
  if (!mayBeUndefined) return { is: "or", left: current, right: assignment };
  return { is: "if", test: { is: "defined", of: current }, yes: current, no: assignment };
}
function holdsOperatorAssignment(node) {
  return node.type === "operator_assignment" || node.children.some(holdsOperatorAssignment);
}

// src/parse/lowering.ts
var RULES = new Map(Object.entries({ ...LITERALS, ...EXPRESSIONS, ...CONTROL, ...DEFINITIONS }));
var FileLowering = class {
  constructor(source) {
    this.source = source;
  }
  source;
  locals = new Locals();
  scopeCount = 0;
  loadCount = 0;
  lower = (node) => {
    if (!node) return { is: "literal", value: null };
    const rule = RULES.get(node.type);
    if (rule) return rule(node, this);
    return node.children.length > 0 ? { is: "unknown", parts: node.children.map(this.lower) } : { is: "unknown" };
  };
  withLocals(locals, lower) {
    const outer = this.locals;
    this.locals = locals;
    const result = lower();
    this.locals = outer;
    return result;
  }
};

// src/parse/extract.ts
var IGNORE_COMMENT = /#\s*require-diff:ignore\b((?:[ ,]+[a-z]+-[a-z]+\b)*)/;
var UTF_16 = {
  reason: "unreadable",
  message: "it is saved as UTF-16, which Ruby cannot read; save it as UTF-8"
};
var END_MARKER = /__END__(?<=(?:^|\n)__END__)(?=\n|$)/;
var RUBY_TAG = /(?<=!ruby\/[\w-]+:)[\w:]+/g;
var CONTINUES_CALL = /^\s*&?\./;
var MAY_LOAD = /(?<![\w@$]|(?<!:):)(?:require(?:_relative|_dependency)?|(?<!(?<!Kernel|self)\.)load|autoload)(?:[("']|[ \t]+[^\s=])/g;
function extractFacts(bytes, syntax, parse) {
  const text = decodeSource(bytes);
  if (isUtf16(bytes)) return mentioning(emptyFacts(UTF_16), text.replaceAll("\0", ""));
  if (syntax === "words") return mentioning(emptyFacts(), text);
  if (syntax === "yaml") return mentioning(emptyFacts(), [rubyOfTemplate(text), text.match(RUBY_TAG)].join());
  try {
    if (syntax === "erb") return templateFacts(text, parse);
    return (syntax === "loads" ? headerFacts(text, parse) : void 0) ?? rubyFacts(text, parse);
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
    const problem = { reason: "limit", message: error.message };
    if (error instanceof ParserGaveUp) problem.transient = true;
    return mentioning(emptyFacts(problem), text);
  }
}
function rubyFacts(text, parse) {
  const end = END_MARKER.exec(text)?.index;
  const facts = end === void 0 ? void 0 : factsOfStart(text.slice(0, end), parse);
  if (!facts) return factsOf(text, bestTreeOf(text, parse));
  return text.includes("<%", end) ? mentioning(facts, text.slice(end)) : facts;
}
function headerFacts(text, parse) {
  const last = [...text.matchAll(MAY_LOAD)].at(-1);
  if (!last) return emptyFacts();
  const lineStart = text.lastIndexOf("\n", last.index) + 1;
  const lineEnd = text.indexOf("\n", last.index) + 1;
  if (lineStart !== last.index || lineEnd === 0 || text[lineEnd - 2] === "\\") return void 0;
  const header = text.slice(0, lineEnd);
  if (END_MARKER.test(header) || CONTINUES_CALL.test(text.slice(lineEnd, lineEnd + 200))) return void 0;
  return factsOfStart(header, parse);
}
function factsOfStart(lines, parse) {
  const tree = bestTreeOf(`${lines}__END__
data
`, parse);
  return tree.errorLine === void 0 && childOfType(tree.root, "uninterpreted") ? factsOf(lines, tree) : void 0;
}
function bestTreeOf(source, parse) {
  const tree = parseSkippingComments(source, parse);
  const other = tree.errorLine === void 0 ? source : respelled(source);
  const retried = other === source ? tree : parse(other);
  return retried.errorLine === void 0 ? retried : tree;
}
function templateFacts(template, parse) {
  const ruby = rubyOfTemplate(template);
  const render = (body2) => ({ is: "lambda", block: { parameters: [], body: body2, loads: true } });
  return { ...factsOf(ruby, parse(ruby), render), ignores: ignoresIn(template) };
}
function factsOf(source, tree, wrap = (code) => code) {
  const { root, errorLine } = tree;
  const facts = takeInventory(stepsOf(wrap(new FileLowering(tree.source).lower(root))));
  facts.ignores = ignoresIn(source);
  facts.firstCodeLine = root.children[0]?.line ?? 1;
  if (errorLine === void 0) return facts;
  facts.problem = { reason: "syntax", line: errorLine, message: "it does not parse as Ruby" };
  return mentioning(facts, source);
}
function mentioning(facts, text) {
  return { ...facts, mentions: [.../* @__PURE__ */ new Set([...facts.mentions, ...wordsOf(text)])] };
}
function ignoresIn(source) {
  if (!source.includes("require-diff:ignore")) return [];
  return source.split("\n").flatMap((text, index) => {
    const kinds = IGNORE_COMMENT.exec(text)?.[1];
    return kinds === void 0 ? [] : [{ line: index + 1, kinds: kinds.split(/[ ,]+/).filter(Boolean) }];
  });
}

// src/parse/store/extract-batch.ts
async function loadExtractor() {
  const parse = await loadParser();
  return ({ sources, taken }) => {
    const extracted = [];
    for (; ; ) {
      const index = Atomics.add(taken, 0, 1);
      const source = sources[index];
      if (!source) return extracted;
      const facts = extractFacts(source.bytes, source.syntax, parse);
      extracted.push({ index, record: recordOf(facts), isCacheable: !facts.problem?.transient });
    }
  };
}

export {
  loadExtractor
};
