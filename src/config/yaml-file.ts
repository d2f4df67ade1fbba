import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit, type Document, type YAMLError } from "yaml";
import type * as z from "zod/mini";
import { UserError } from "../user-error.ts";

const MAX_ALIAS_EXPANSIONS = 1000;

const NO_BREAK_SPACE = /^[ -]*(?:[\w-]+:)?\u00a0/;
const QUOTE_IT = "Put a pattern that starts with *, ! or { in quotes.";
const ADVICE: Partial<Record<YAMLError["code"], string>> = {
  BAD_ALIAS: QUOTE_IT,
  TAG_RESOLVE_FAILED: QUOTE_IT,
  DUPLICATE_KEY: "Merge the two into one.",
  TAB_AS_INDENT: "Indent with spaces.",
  BLOCK_AS_IMPLICIT_KEY: 'Check the indentation, and put text that contains ": " in quotes.',
};

/** A YAML file's value, and the line of each part of it. */
export class YamlFile {
  private readonly lines = new LineCounter();
  private readonly document: Document;

  constructor(
    private readonly name: string,
    bytes: Buffer,
  ) {
    const source = this.decode(bytes).replace(/\r\n?/g, "\n");
    // Text that was pasted from a web page may be indented with no-break spaces, which YAML reads as letters.
    const pasted = source.split("\n").findIndex((text) => NO_BREAK_SPACE.test(text));
    if (pasted >= 0) throw this.error(pasted + 1, "This line has a no-break space. Replace it with a plain one.");

    this.document = parseDocument(source, {
      lineCounter: this.lines,
      logLevel: "error",
      merge: true,
      prettyErrors: false,
    });
    const [problem] = [...this.document.errors, ...this.document.warnings];
    if (problem) {
      const message = problem.code === "MULTIPLE_DOCS" ? "A second YAML document starts here" : problem.message;
      const advice = ADVICE[problem.code] ?? "Correct the YAML there.";
      throw this.error(this.lines.linePos(problem.pos[0]).line, `${message}. ${advice}`);
    }
  }

  /** The file's value as a schema reads it. Throws a `UserError` with the line of the first mistake. */
  parse<Value>(schema: z.ZodMiniType<Value>): Value {
    const result = schema.safeParse(this.value() ?? {});
    if (result.success) return result.data;
    throw firstMistake(result.error.issues, this);
  }

  /** Numbers are given as the text that was written, since Ruby 3.10 is not Ruby 3.1. */
  private value(): unknown {
    const document = this.document.clone();
    const anchors = new Set<string | undefined>();
    visit(document, {
      Value: (_, node) => {
        anchors.add(node.anchor);
        if (isScalar(node) && typeof node.value === "number") node.value = node.source;
      },
      Alias: (_, { source, range }) => {
        if (anchors.has(source)) return;
        throw this.error(this.lines.linePos(range?.[0] ?? 0).line, `YAML reads *${source} as an alias. ${QUOTE_IT}`);
      },
    });
    try {
      return document.toJS({ maxAliasCount: MAX_ALIAS_EXPANSIONS });
    } catch (error) {
      if (!(error instanceof ReferenceError)) throw this.error(1, `${(error as Error).message}. Correct the YAML.`);
      throw this.error(1, `Its aliases expand more than ${MAX_ALIAS_EXPANSIONS} times. Write the values out.`);
    }
  }

  /** The line of the deepest part of a path that is written in the file. */
  lineOf(path: readonly PropertyKey[]): number {
    let node: unknown = this.document.contents;
    let offset = isNode(node) ? node.range?.[0] : 0;
    for (const step of path) {
      let start: unknown;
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

  error(line: number, message: string): UserError {
    return new UserError(`${this.name}:${line}: ${message}`);
  }

  private decode(bytes: Buffer): string {
    const source = new TextDecoder(encodingOf(bytes)).decode(bytes);
    // A comment in a legacy code page does no harm, but a path would be misread.
    const line = source.split("\n").findIndex((text) => /[\0\ufffd]/.test(text.replace(/(^|\s)#.*/s, "")));
    if (line >= 0) throw this.error(line + 1, "This line is neither UTF-8 nor UTF-16. Save the file as UTF-8.");
    return source;
  }
}

/** YAML starts with a byte-order mark or an ASCII character, so its first two bytes show the encoding. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}

function firstMistake(issues: readonly z.core.$ZodIssue[], yaml: YamlFile): UserError {
  // A misspelt key also makes the right one seem missing, so it is the better thing to report.
  const unknown = issues.find((issue) => issue.code === "unrecognized_keys");
  if (unknown) {
    const key = unknown.keys[0] ?? "";
    return yaml.error(yaml.lineOf([...unknown.path, key]), `Unknown key "${key}". ${unknown.message}`);
  }
  const { path = [], message = "is not valid" } = issues[0] ?? {};
  return yaml.error(yaml.lineOf(path), `${subjectOf(path)} ${message}.`);
}

function subjectOf(path: readonly PropertyKey[]): string {
  const key = path.findLast((step) => typeof step === "string");
  if (key === undefined) return "The configuration";
  if (key === "rules") return "This rule";
  return key === path.at(-1) ? `"${key}"` : `An item of "${key}"`;
}
