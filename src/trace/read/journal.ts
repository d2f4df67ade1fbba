// The records that probe/recorder.rb writes. The traced program can write to the same file, so each field is validated.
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

/** Skips what is malformed, such as the half of a record that a killed process leaves. */
export function* recordsIn(journal: Buffer): Generator<JournalRecord> {
  if (journal.length > MAX_JOURNAL_BYTES) throw traceTooLarge(`is larger than ${MAX_JOURNAL_BYTES / 2 ** 20} MB`);
  for (let start = 0, end = journal.indexOf("\n"); end >= 0; start = end + 1, end = journal.indexOf(10, start)) {
    if (end === start || end - start > LONGEST_RECORD) continue;
    const record = parse(journal.toString("utf8", start, end).split("\t").map(unescape));
    if (record) yield record;
  }
}

function parse([type, ...fields]: string[]): JournalRecord | undefined {
  switch (type) {
    case "standard":
    case "path": {
      const [directory = ""] = fields;
      return isPath(directory) ? { type, directory } : undefined;
    }
    case "process": {
      const [key = "", ruby = "", path = "", ...counters] = fields;
      const reading = readingOf(counters);
      return reading && isPath(path) && /^[\d.]{1,16}$/.test(ruby) ? { type, key, ruby, path, reading } : undefined;
    }
    case "start": {
      const [key = "", parent = "", kindName, path = "", byPath, byLine, viaPath, viaLine, ...counters] = fields;
      const [kind, reading] = [KINDS.find((known) => known === kindName), readingOf(counters)];
      if (!kind || !reading || !isPath(path)) return undefined;
      return { type, key, parent, kind, path, by: lineOf(byPath, byLine), via: lineOf(viaPath, viaLine), reading };
    }
    case "end":
    case "abort": {
      const [key = "", ...counters] = fields;
      const reading = readingOf(counters);
      return reading && { type, key, reading };
    }
    case "again": {
      const [parent = "", path = "", byPath, byLine] = fields;
      const by = lineOf(byPath, byLine);
      return by && isPath(path) ? { type, parent, path, by } : undefined;
    }
    case "error": {
      const [name = "", message = "", ...frames] = fields;
      const backtrace = frames.flatMap((path, at) => (at % 2 === 0 && lineOf(path, frames[at + 1])) || []);
      return { type, name, message, backtrace };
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

function lineOf(path = "", line = ""): Line | undefined {
  return isPath(path) && /^[1-9]\d{0,8}$/.test(line) ? { path, line: Number(line) } : undefined;
}

function isPath(field: string): boolean {
  return field.length > 0 && field.length <= LONGEST_PATH;
}

function unescape(field: string): string {
  return field.includes("%") ? field.replace(/%(09|0A|25)/g, (escape) => decodeURIComponent(escape)) : field;
}
