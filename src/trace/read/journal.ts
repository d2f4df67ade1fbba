// The records that probe.rb writes. The traced program can write to the same file, so nothing in it is believed.
import { UserError } from "../../user-error.ts";
import type { Cost, TracedLoad } from "../trace.ts";

/** A Rails application's boot writes about 0.3 kB for each file. */
export const MAX_JOURNAL_BYTES = 64 * 2 ** 20;
const LONGEST_RECORD = 256 * 2 ** 10;
const LONGEST_PATH = 4096;
const KINDS = ["require", "require_relative", "load", "eval"] as const;

export interface Line {
  path: string;
  line: number;
}

/** A `key` names a load as `PID.SERIAL`. A `reading` holds a process's counters at one moment. */
export type JournalRecord =
  | { type: "standard" | "path"; directory: string }
  | { type: "process"; key: string; ruby: string; path: string; reading: Cost }
  | { type: "start"; key: string; parent: string; kind: Kind; path: string; by?: Line; via?: Line; reading: Cost }
  | { type: "end" | "abort"; key: string; reading: Cost }
  | { type: "again"; parent: string; path: string; by: Line }
  | { type: "error"; name: string; message: string; backtrace: Line[] };

type Kind = Exclude<TracedLoad["kind"], "main">;

export function traceTooLarge(what: string): UserError {
  return new UserError(`The trace ${what}, which is past the limit. Trace a command that only boots the program.`);
}

/** Passes over what is malformed, such as the half of a record that a killed process leaves. */
export function* recordsIn(journal: Buffer): Generator<JournalRecord> {
  if (journal.length > MAX_JOURNAL_BYTES) throw traceTooLarge(`is larger than ${MAX_JOURNAL_BYTES / 2 ** 20} MB`);
  for (let start = 0, end = journal.indexOf("\n"); end >= 0; start = end + 1, end = journal.indexOf(10, start)) {
    if (end === start || end - start > LONGEST_RECORD) continue;
    const record = parse(journal.toString("utf8", start, end).split("\t").map(unescape));
    if (record) yield record;
  }
}

function parse([type, ...fields]: string[]): JournalRecord | undefined {
  const [first = "", second = "", third = "", fourth = ""] = fields;
  switch (type) {
    case "standard":
    case "path":
      return isPath(first) ? { type, directory: first } : undefined;
    case "process": {
      const reading = readingOf(fields.slice(3));
      if (!reading || !isPath(third) || !/^[\d.]{1,16}$/.test(second)) return undefined;
      return { type, key: first, ruby: second, path: third, reading };
    }
    case "start": {
      const [kind, reading] = [KINDS.find((known) => known === third), readingOf(fields.slice(8))];
      if (!kind || !reading || !isPath(fourth)) return undefined;
      const [by, via] = [lineOf(fields, 4), lineOf(fields, 6)];
      return { type, key: first, parent: second, kind, path: fourth, by, via, reading };
    }
    case "end":
    case "abort": {
      const reading = readingOf(fields.slice(1));
      return reading && { type, key: first, reading };
    }
    case "again": {
      const by = lineOf(fields, 2);
      return by && isPath(second) ? { type, parent: first, path: second, by } : undefined;
    }
    case "error": {
      const backtrace = fields.flatMap((_, at) => (at >= 2 && at % 2 === 0 && lineOf(fields, at)) || []);
      return { type, name: first, message: second, backtrace };
    }
    default:
      return undefined;
  }
}

function readingOf(fields: readonly string[]): Cost | undefined {
  if (fields.length !== 3 || !fields.every((field) => /^\d{1,15}$/.test(field))) return undefined;
  const [microseconds = 0, allocations = 0, memory = 0] = fields.map(Number);
  return { time: microseconds / 1000, allocations, memory };
}

function lineOf(fields: readonly string[], at: number): Line | undefined {
  const [path = "", line = ""] = fields.slice(at, at + 2);
  return isPath(path) && /^[1-9]\d{0,8}$/.test(line) ? { path, line: Number(line) } : undefined;
}

function isPath(field: string): boolean {
  return field.length > 0 && field.length <= LONGEST_PATH;
}

function unescape(field: string): string {
  return field.includes("%") ? field.replace(/%(09|0A|25)/g, (escape) => decodeURIComponent(escape)) : field;
}
