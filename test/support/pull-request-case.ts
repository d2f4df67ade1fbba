import type { Files } from "./repository.ts";

/*
 * A case is a small pull request in one text file. Text above the first section describes it.
 *
 *   -- base/PATH --              A file of the base. `(crlf)`, `(bom)` or `(latin1)` may follow the path.
 *   -- head/PATH --              A file that the head adds or changes, or `(deleted)`.
 *   -- gem/NAME-VERSION/PATH --  A file of a gem, which is served at `{{source}}`. Its `DEPENDS` lists requirements.
 *   -- expect --                 What `diff` must report, one statement on each line. See `Expected`.
 *   -- ruby --                   Code that runs at head. With a last line `=> TEXT`, only head prints that error.
 */
export interface PullRequestCase {
  base: Files;
  /** Only what changes. */
  head: Files;
  gems: Record<string, string>;
  expected: Expected;
  ruby?: { code: string; error?: string };
}

export interface Expected {
  /** `new KIND FILE:LINE` and `fixed KIND FILE:LINE`: all of them. A cycle lists its files in place of a line. */
  findings: string[];
  /** The kinds in those lines, and in `no KIND`. */
  namedKinds: string[];
  /** `added ENTRY: FILE...` and `removed ENTRY: FILE...` */
  loads: { verb: "added" | "removed"; entry: string; names: string[] }[];
  /** `gem ENTRY: NAME BEFORE AFTER`, in loaded files. */
  gemFiles: { entry: string; name: string; counts: number[] }[];
  /** `says TEXT`: the JSON report contains it. */
  says: string[];
  /** `stderr TEXT`: the error that stops the run contains it. */
  stderr: string[];
  /** `exit STATUS`, which is 0 where absent. */
  exit: number;
}

const SAVED_AS = new Map<string | undefined, (text: string) => Files[string]>([
  [undefined, (text) => text],
  ["crlf", (text) => text.replaceAll("\n", "\r\n")],
  ["bom", (text) => `\ufeff${text}`],
  ["latin1", (text) => Buffer.from(text, "latin1")],
  ["deleted", () => null],
]);

/** Throws on whatever it does not understand, so that a misspelt line cannot pass unread. */
export function parseCase(source: string): PullRequestCase {
  const files: Pick<PullRequestCase, "base" | "head" | "gems"> = { base: {}, head: {}, gems: {} };
  const texts = new Map<string, string>();
  const parts = source.split(/^-- (.+?)(?: \((\w+)\))? --\n/m).slice(1);
  while (parts.length > 0) {
    const [name = "", savedAs, text = ""] = parts.splice(0, 3);
    const [, folder, file = ""] = /^(base|head|gem)\/(.+)/.exec(name) ?? [];
    const save = SAVED_AS.get(savedAs);
    if (texts.has(name)) throw new Error(`Repeated section: ${name}`);
    texts.set(name, text.trim());

    if ((folder === "base" || folder === "head") && save) files[folder][file] = save(text);
    else if (savedAs) throw new Error(`Unknown section: ${name} (${savedAs})`);
    else if (folder === "gem") files.gems[file] = text;
    else if (name !== "expect" && name !== "ruby") throw new Error(`Unknown section: ${name}`);
  }

  const statements = texts.get("expect");
  if (!statements) throw new Error("The case expects nothing. Add an `-- expect --` section.");
  const [code, error] = texts.get("ruby")?.split("\n=> ") ?? [];
  return { ...files, expected: parseExpected(statements), ...(code && { ruby: { code, error } }) };
}

function parseExpected(statements: string): Expected {
  const expected: Expected = { findings: [], namedKinds: [], loads: [], gemFiles: [], says: [], stderr: [], exit: 0 };
  for (const line of statements.split("\n")) {
    const [verb, ...words] = line.split(" ");
    const [subject = "", ...rest] = words;
    const entry = subject.endsWith(":") ? subject.slice(0, -1) : undefined;

    if (verb === "new" || verb === "fixed") {
      expected.findings.push(line);
      expected.namedKinds.push(subject);
    } else if (verb === "no" && words.length === 1) expected.namedKinds.push(subject);
    else if ((verb === "added" || verb === "removed") && entry) expected.loads.push({ verb, entry, names: rest });
    else if (verb === "gem" && entry && rest.length === 3) {
      expected.gemFiles.push({ entry, name: rest[0]!, counts: rest.slice(1).map(Number) });
    } else if ((verb === "says" || verb === "stderr") && subject) expected[verb].push(words.join(" "));
    else if (/^exit [012]$/.test(line)) expected.exit = Number(subject);
    else throw new Error(`Unknown expectation: ${line}`);
  }
  return expected;
}

/** Fills in `{{source}}`, the address at which the case's gems are served. */
export function withSource(files: Files, url: string): Files {
  const fill = (content: Files[string]) =>
    typeof content === "string" ? content.replaceAll("{{source}}", url) : content;
  return Object.fromEntries(Object.entries(files).map(([name, content]) => [name, fill(content)]));
}
