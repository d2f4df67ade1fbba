import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  UserError
} from "./user-error.shared.js";
import {
  $ZodArray,
  $ZodBoolean,
  $ZodCustom,
  $ZodEnum,
  $ZodLiteral,
  $ZodNever,
  $ZodNullable,
  $ZodObject,
  $ZodOptional,
  $ZodPipe,
  $ZodRecord,
  $ZodString,
  $ZodTransform,
  $ZodType,
  $ZodUnion,
  $ZodUnknown,
  $constructor,
  LineCounter,
  _boolean,
  _minLength,
  _never,
  _overwrite,
  _refine,
  _regex,
  _string,
  _trim,
  _unknown,
  clone,
  describe,
  installLazyProp,
  isMap,
  isNode,
  isScalar,
  isSeq,
  meta,
  normalizeParams,
  own,
  parse2 as parse,
  parseAsync,
  parseDocument,
  safeParse,
  safeParseAsync,
  visit
} from "./yaml.shared.js";

// node_modules/zod/v4/mini/schemas.js
var ZodMiniType = /* @__PURE__ */ $constructor("ZodMiniType", (inst, def) => {
  if (!inst._zod)
    throw new Error("Uninitialized schema in ZodMiniType.");
  $ZodType.init(inst, def);
  inst.def = def;
  inst.type = def.type;
}, {
  // `with` is an alias for `check`: the same function object, not a wrapper.
  get with() {
    return this.check;
  },
  set with(value) {
    own(this, "with", value);
  },
  parse(data, params) {
    return parse(this, data, params, { callee: this.parse });
  },
  parseAsync(data, params) {
    return parseAsync(this, data, params, { callee: this.parseAsync });
  },
  safeParse(data, params) {
    return safeParse(this, data, params);
  },
  safeParseAsync(data, params) {
    return safeParseAsync(this, data, params);
  },
  check(...checks) {
    const def = this.def;
    return this.clone({
      ...def,
      checks: [
        ...def.checks ?? [],
        ...checks.map((ch) => typeof ch === "function" ? { _zod: { check: ch, def: { check: "custom" }, onattach: [] } } : ch)
      ]
    }, { parent: true });
  },
  clone(_def, params) {
    return clone(this, _def, params);
  },
  brand() {
    return this;
  },
  register(reg, meta3) {
    reg.add(this, meta3);
    return this;
  },
  apply(fn, ...args) {
    return args.length === 0 ? fn(this) : fn(this, ...args);
  }
});
var ZodMiniString = /* @__PURE__ */ $constructor("ZodMiniString", (inst, def) => {
  $ZodString.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function string(params) {
  return _string(ZodMiniString, params);
}
var ZodMiniBoolean = /* @__PURE__ */ $constructor("ZodMiniBoolean", (inst, def) => {
  $ZodBoolean.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function boolean(params) {
  return _boolean(ZodMiniBoolean, params);
}
var ZodMiniUnknown = /* @__PURE__ */ $constructor("ZodMiniUnknown", (inst, def) => {
  $ZodUnknown.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function unknown() {
  return _unknown(ZodMiniUnknown);
}
var ZodMiniNever = /* @__PURE__ */ $constructor("ZodMiniNever", (inst, def) => {
  $ZodNever.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function never(params) {
  return _never(ZodMiniNever, params);
}
var ZodMiniArray = /* @__PURE__ */ $constructor("ZodMiniArray", (inst, def) => {
  $ZodArray.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function array(element, params) {
  return new ZodMiniArray({
    type: "array",
    element,
    ...normalizeParams(params)
  });
}
var ZodMiniObject = /* @__PURE__ */ $constructor("ZodMiniObject", (inst, def) => {
  $ZodObject.init(inst, def);
  ZodMiniType.init(inst, def);
  installLazyProp(inst, "shape", (self) => self._zod.def.shape, false);
});
// @__NO_SIDE_EFFECTS__
function object(shape, params) {
  const def = {
    type: "object",
    shape: shape ?? {},
    ...normalizeParams(params)
  };
  return new ZodMiniObject(def);
}
// @__NO_SIDE_EFFECTS__
function strictObject(shape, params) {
  return new ZodMiniObject({
    type: "object",
    shape,
    catchall: /* @__PURE__ */ never(),
    ...normalizeParams(params)
  });
}
var ZodMiniUnion = /* @__PURE__ */ $constructor("ZodMiniUnion", (inst, def) => {
  $ZodUnion.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function union(options, params) {
  return new ZodMiniUnion({
    type: "union",
    options,
    ...normalizeParams(params)
  });
}
var ZodMiniRecord = /* @__PURE__ */ $constructor("ZodMiniRecord", (inst, def) => {
  $ZodRecord.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function record(keyType, valueType, params) {
  if (!valueType || !valueType._zod) {
    return new ZodMiniRecord({
      type: "record",
      keyType: /* @__PURE__ */ string(),
      valueType: keyType,
      ...normalizeParams(valueType)
    });
  }
  return new ZodMiniRecord({
    type: "record",
    keyType,
    valueType,
    ...normalizeParams(params)
  });
}
var ZodMiniEnum = /* @__PURE__ */ $constructor("ZodMiniEnum", (inst, def) => {
  $ZodEnum.init(inst, def);
  ZodMiniType.init(inst, def);
  inst.options = [...inst._zod.values];
});
// @__NO_SIDE_EFFECTS__
function _enum(values, params) {
  const entries = Array.isArray(values) ? Object.fromEntries(values.map((v) => [v, v])) : values;
  return new ZodMiniEnum({
    type: "enum",
    entries,
    ...normalizeParams(params)
  });
}
var ZodMiniLiteral = /* @__PURE__ */ $constructor("ZodMiniLiteral", (inst, def) => {
  $ZodLiteral.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function literal(value, params) {
  return new ZodMiniLiteral({
    type: "literal",
    values: Array.isArray(value) ? value : [value],
    ...normalizeParams(params)
  });
}
var ZodMiniTransform = /* @__PURE__ */ $constructor("ZodMiniTransform", (inst, def) => {
  $ZodTransform.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function transform(fn) {
  return new ZodMiniTransform({
    type: "transform",
    transform: fn
  });
}
var ZodMiniOptional = /* @__PURE__ */ $constructor("ZodMiniOptional", (inst, def) => {
  $ZodOptional.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function optional(innerType) {
  return new ZodMiniOptional({
    type: "optional",
    innerType
  });
}
var ZodMiniNullable = /* @__PURE__ */ $constructor("ZodMiniNullable", (inst, def) => {
  $ZodNullable.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function nullable(innerType) {
  return new ZodMiniNullable({
    type: "nullable",
    innerType
  });
}
// @__NO_SIDE_EFFECTS__
function nullish(innerType) {
  return /* @__PURE__ */ optional(/* @__PURE__ */ nullable(innerType));
}
var ZodMiniPipe = /* @__PURE__ */ $constructor("ZodMiniPipe", (inst, def) => {
  $ZodPipe.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function pipe(in_, out) {
  return new ZodMiniPipe({
    type: "pipe",
    in: in_,
    out
  });
}
var ZodMiniCustom = /* @__PURE__ */ $constructor("ZodMiniCustom", (inst, def) => {
  $ZodCustom.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function refine(fn, _params = {}) {
  return _refine(ZodMiniCustom, fn, _params);
}
var describe2 = describe;
var meta2 = meta;

// src/config/values.ts
import path from "node:path";
var BYTES_IN = { "": 1, k: 2 ** 10, m: 2 ** 20, g: 2 ** 30 };
var COUNT = /^\d+([_,]\d{3})*$/;
var SIZE = /^0$|^(\d+(?:\.\d+)?) ?(?:([KkMmGg])i?[Bb]?|[Bb])$/;
var PERCENTAGE = /^\+?\d+(\.\d+)? ?%$/;
var text = string({ error: "must be text; put it in quotes" }).check(_trim(), _minLength(1, "must not be empty"));
var flag = boolean({ error: "must be true or false" });
var MISTAKES = [
  [/^[“”„‘’]|[\u200b\u2060]/, "has a curly quote or an invisible character; retype it"],
  [/,\s/, "contains a comma and a space; write a list as [a, b], and braces as {a,b}"],
  [/::/, "names a constant; name its file or its feature, such as shop/web"],
  [/^([/\\]|[A-Za-z]:[/\\])/, "must be a relative path, such as lib/shop"],
  [/^!/, "cannot be negated with !; use exclude, or a rule's except"]
];
var relativePath = text.check(
  ...MISTAKES.map(([mistake, message]) => refine((value) => !mistake.test(value), message)),
  _overwrite((value) => path.posix.normalize(value.replaceAll("\\", "/")))
);
var filePath = relativePath.check(_overwrite((value) => value.replace(/\/$/, "")));
var glob = relativePath.check(
  _overwrite((value) => value === "./" ? "**" : value.replace(/\/$/, "/**"))
);
function listOf(item, minimum = 0) {
  const asList = transform((value) => Array.isArray(value) ? value : [value]);
  const list = array(item).check(_minLength(minimum, "must not be empty"));
  return pipe(asList, list).check(meta2({ orOne: true }));
}
var rubyVersion = numeric(
  /^\d+\.\d+(\.\d+)?$/,
  'a Ruby version, such as "3.1"',
  (version) => version.split(".", 2).join(".")
);
var count = numeric(COUNT, "a whole number, such as 80", toCount);
var size = numeric(SIZE, "a size, such as 200MB", toBytes);
var countGrowth = growth(COUNT, "a whole number or a percentage, such as 10 or 5%", toCount);
var sizeGrowth = growth(SIZE, "a size or a percentage, such as 10MB or 5%", toBytes);
function growth(amount, expected, toAmount) {
  return numeric(
    new RegExp(`${amount.source}|${PERCENTAGE.source}`),
    expected,
    (value) => value.endsWith("%") ? { percent: parseFloat(value) } : { amount: toAmount(value) }
  );
}
function numeric(form, expected, read) {
  const error = `must be ${expected}`;
  return pipe(string({ error }).check(_regex(form, error), meta2({ orNumber: true })), transform(read));
}
function toCount(value) {
  return Number(value.replace(/[_,]/g, ""));
}
function toBytes(value) {
  const [, amount = 0, unit = ""] = SIZE.exec(value) ?? [];
  return Math.round(Number(amount) * (BYTES_IN[unit.toLowerCase()] ?? 1));
}

// src/config/yaml-file.ts
var MAX_ALIAS_EXPANSIONS = 1e3;
var NO_BREAK_SPACE = /^[ -]*(?:[\w-]+:)?\u00a0/;
var QUOTE_IT = "Put a pattern that starts with *, ! or { in quotes.";
var ADVICE = {
  BAD_ALIAS: QUOTE_IT,
  TAG_RESOLVE_FAILED: QUOTE_IT,
  DUPLICATE_KEY: "Merge the two into one.",
  TAB_AS_INDENT: "Indent with spaces.",
  BLOCK_AS_IMPLICIT_KEY: 'Check the indentation, and put text that contains ": " in quotes.'
};
var YamlFile = class {
  constructor(name, bytes) {
    this.name = name;
    const source = this.decode(bytes).replace(/\r\n?/g, "\n");
    const pasted = source.split("\n").findIndex((text2) => NO_BREAK_SPACE.test(text2));
    if (pasted >= 0) throw this.error(pasted + 1, "This line has a no-break space. Replace it with a plain one.");
    this.document = parseDocument(source, {
      lineCounter: this.lines,
      logLevel: "error",
      merge: true,
      prettyErrors: false
    });
    const [problem] = [...this.document.errors, ...this.document.warnings];
    if (problem) {
      const message = problem.code === "MULTIPLE_DOCS" ? "A second YAML document starts here" : problem.message;
      const advice = ADVICE[problem.code] ?? "Correct the YAML there.";
      throw this.error(this.lines.linePos(problem.pos[0]).line, `${message}. ${advice}`);
    }
  }
  name;
  lines = new LineCounter();
  document;
  /** The file's value as a schema reads it. Throws a `UserError` with the line of the first mistake. */
  parse(schema) {
    const result = schema.safeParse(this.value() ?? {});
    if (result.success) return result.data;
    throw firstMistake(result.error.issues, this);
  }
  /** Numbers are given as the text that was written, since Ruby 3.10 is not Ruby 3.1. */
  value() {
    const document = this.document.clone();
    const anchors = /* @__PURE__ */ new Set();
    visit(document, {
      Value: (_, node) => {
        anchors.add(node.anchor);
        if (isScalar(node) && typeof node.value === "number") node.value = node.source;
      },
      Alias: (_, { source, range }) => {
        if (anchors.has(source)) return;
        throw this.error(this.lines.linePos(range?.[0] ?? 0).line, `YAML reads *${source} as an alias. ${QUOTE_IT}`);
      }
    });
    try {
      return document.toJS({ maxAliasCount: MAX_ALIAS_EXPANSIONS });
    } catch (error) {
      if (!(error instanceof ReferenceError)) throw this.error(1, `${error.message}. Correct the YAML.`);
      throw this.error(1, `Its aliases expand more than ${MAX_ALIAS_EXPANSIONS} times. Write the values out.`);
    }
  }
  /** The line of the deepest part of a path that is written in the file. */
  lineOf(path2) {
    let node = this.document.contents;
    let offset = isNode(node) ? node.range?.[0] : 0;
    for (const step of path2) {
      let start;
      if (isSeq(node) && typeof step === "number") {
        node = start = node.items[step];
      } else if (isMap(node)) {
        const pair = node.items.find(({ key }) => isScalar(key) && key.source === step);
        if (pair) [start, node] = [pair.key, pair.value];
      }
      if (isNode(start)) offset = start.range?.[0];
    }
    return this.lines.linePos(offset ?? 0).line;
  }
  error(line, message) {
    return new UserError(`${this.name}:${line}: ${message}`);
  }
  decode(bytes) {
    const source = new TextDecoder(encodingOf(bytes)).decode(bytes);
    const line = source.split("\n").findIndex((text2) => /[\0\ufffd]/.test(text2.replace(/(^|\s)#.*/s, "")));
    if (line >= 0) throw this.error(line + 1, "This line is neither UTF-8 nor UTF-16. Save the file as UTF-8.");
    return source;
  }
};
function encodingOf([first, second]) {
  if (first === 255 && second === 254 || second === 0) return "utf-16le";
  return first === 254 && second === 255 || first === 0 ? "utf-16be" : "utf-8";
}
function firstMistake(issues, yaml) {
  const unknown2 = issues.find((issue) => issue.code === "unrecognized_keys");
  if (unknown2) {
    const key = unknown2.keys[0] ?? "";
    return yaml.error(yaml.lineOf([...unknown2.path, key]), `Unknown key "${key}". ${unknown2.message}`);
  }
  const { path: path2 = [], message = "is not valid" } = issues[0] ?? {};
  return yaml.error(yaml.lineOf(path2), `${subjectOf(path2)} ${message}.`);
}
function subjectOf(path2) {
  const key = path2.findLast((step) => typeof step === "string");
  if (key === void 0) return "The configuration";
  if (key === "rules") return "This rule";
  return key === path2.at(-1) ? `"${key}"` : `An item of "${key}"`;
}

export {
  string,
  unknown,
  array,
  object,
  strictObject,
  union,
  record,
  _enum,
  literal,
  transform,
  optional,
  nullish,
  pipe,
  refine,
  describe2 as describe,
  text,
  flag,
  filePath,
  glob,
  listOf,
  rubyVersion,
  count,
  size,
  countGrowth,
  sizeGrowth,
  YamlFile
};
