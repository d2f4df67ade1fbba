import { createReadStream, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { assetPath } from "../../assets.ts";
import { UserError } from "../../user-error.ts";
import { MAX_JOURNAL_BYTES } from "../read/journal.ts";
import { readTrace } from "../read/read-trace.ts";
import type { Exit } from "./run-process.ts";
import type { Trace } from "../trace.ts";

const PROBE = "require-diff-probe.rb";
const PROBE_PARTS = ["journal", "meter", "source", "recorder", "stack", "tracer", "hooks", "probe"];
const STARTS_RUBY = /^\s*(?:\w+=\S*\s+)*(?:bundle\s+exec\s+)?ruby(?=\s)/;

/** The files through which one boot is traced. */
export class ProbeFolder {
  readonly journal: string;
  private readonly hasStubs: boolean;

  constructor(
    folder: string,
    /** This folder and the repository's root, as the traced command sees them. */
    private readonly seen: { folder: string; root: string },
    stubs: readonly string[] = [],
  ) {
    this.journal = path.join(folder, "journal");
    this.hasStubs = stubs.length > 0;
    writeFileSync(path.join(folder, PROBE), probeSource());
    writeFileSync(path.join(folder, "root"), seen.root);
    writeFileSync(this.journal, "");
    for (const feature of stubs) writeStub(path.join(folder, "stubs"), feature);
  }

  /** What to add to RUBYOPT. That variable cannot hold a space, so such a folder is found through RUBYLIB. */
  get option(): string {
    return this.isPlain ? `-r${this.seen.folder}/${PROBE}` : `-r${PROBE}`;
  }

  /** What to add to RUBYLIB. */
  get libraries(): string[] {
    return [...(this.hasStubs ? [`${this.seen.folder}/stubs`] : []), ...(this.isPlain ? [] : [this.seen.folder])];
  }

  /** Ruby runs the command line's `-r` before RUBYOPT's, so `ruby -rshop` would load the library unseen. */
  inject(command: string): string {
    return command.replace(STARTS_RUBY, (ruby) => `${ruby} ${this.option}`);
  }

  async read(command: string, exit: Exit): Promise<Trace> {
    const isThere = statSync(this.journal, { throwIfNoEntry: false })?.isFile();
    const journal = isThere
      ? await buffer(createReadStream(this.journal, { end: MAX_JOURNAL_BYTES }))
      : Buffer.alloc(0);
    return readTrace(command, journal, exit, { root: this.seen.root, stubs: `${this.seen.folder}/stubs` });
  }

  private get isPlain(): boolean {
    return /^[\w:./-]+$/.test(this.seen.folder);
  }
}

/** Ruby accepts a magic comment only at the top of a file, so the later parts lose theirs. */
function probeSource(): string {
  const parts = PROBE_PARTS.map((name) => readFileSync(assetPath(`trace/probe/${name}.rb`), "utf8"));
  return parts.join("").replace(/(?<=\n)# frozen_string_literal: true/g, "");
}

/** An empty file early on the load path satisfies every kind of `require`, and still shows in the trace. */
function writeStub(folder: string, feature: string): void {
  if (!/^\w[\w.+-]*(?:\/\w[\w.+-]*)*$/.test(feature)) {
    throw new UserError(`Cannot stub "${feature}". Name a feature as it is required, such as "oci8" or "net/ldap".`);
  }
  const file = path.join(folder, `${feature.replace(/\.rb$/, "")}.rb`);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, "");
}
