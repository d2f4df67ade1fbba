import * as z from "zod";
import type { Finding } from "../checks/finding.ts";
import type { Cause, EntryChange, GemChange, Report } from "../compare/report.ts";
import type { TraceCause, TraceChange, TraceTotals } from "../compare/trace-change.ts";
import { FINDING_KINDS } from "../config/finding-kinds.ts";
import type { Gap } from "../graph/require-graph.ts";
import { commitId } from "./event.ts";
import { headLinesSchema } from "./head-lines.ts";
import { shareSchema } from "./inputs.ts";

// One release saves a report and a later one reads it, so a field that is added here has to be optional.

const size = z.int().nonnegative();
const location = { file: z.string(), line: size };
const nodes = z.array(z.string());

const finding: z.ZodType<Finding> = z.object({
  ...location,
  kind: z.enum(FINDING_KINDS),
  severity: z.enum(["notice", "warning", "error"]),
  status: z.enum(["new", "fixed", "existing"]),
  feature: z.string().optional(),
  target: z.string().optional(),
  message: z.string(),
  chain: z.array(z.object({ ...location, added: z.boolean().optional() })).optional(),
  rule: z.string().optional(),
  accepted: z.string().optional(),
  whyNoFix: z.string().optional(),
  fix: z
    .discriminatedUnion("action", [
      z.object({ action: z.literal("delete"), line: size }),
      z.object({ action: z.literal("insert"), line: size, text: z.string() }),
    ])
    .optional(),
});

const cause = z.object({
  ...location,
  kind: z.enum(["require", "require_relative", "load", "autoload", "constant", "eval"]),
  feature: z.string(),
  code: z.string().optional(),
  nodes,
  conditional: z.boolean().optional(),
  groups: z.array(z.string()).optional(),
  environments: z.array(z.string()).optional(),
  convention: z.enum(["environment", "initializer", "routes", "task", "eager-load"]).optional(),
  otherwise: z.enum(["autoload", "lazy"]).optional(),
}) satisfies z.ZodType<Cause>;

const gemLoad = z.object({ version: z.string(), files: size }).nullable();

const gem: z.ZodType<GemChange> = z.object({
  name: z.string(),
  before: gemLoad,
  after: gemLoad,
  cause: cause.omit({ nodes: true, convention: true, otherwise: true }).optional(),
  requiredBy: z.string().optional(),
  lockedAt: z.object(location).optional(),
  added: nodes,
  removed: nodes,
  features: nodes.optional(),
  replacesLibrary: z.boolean().optional(),
});

const entry: z.ZodType<EntryChange> = z.object({
  entry: z.string(),
  before: size.optional(),
  after: size.optional(),
  added: nodes,
  removed: nodes,
  addedBy: z.array(cause),
  removedBy: z.array(cause),
  eagerLoaded: nodes.optional(),
  conditionalLibraries: nodes.optional(),
  doubtfulLibraries: nodes.optional(),
  isExample: z.boolean().optional(),
  gems: z.array(gem).optional(),
});

const traceTotals: z.ZodType<TraceTotals> = z.object({ files: size, allocations: size, memory: size });

const traceCause: z.ZodType<TraceCause> = z.object({
  at: z.object(location).optional(),
  code: z.string(),
  evidence: z.enum(["trace", "both"]),
  nodes,
  gems: z.array(z.object({ name: z.string(), version: z.string().optional(), otherVersion: z.string().optional() })),
  allocations: size,
  memory: size,
  time: z.number().optional(),
});

const trace: z.ZodType<TraceChange> = z.object({
  command: z.string(),
  status: z.enum(["compared", "stopped", "not-compared"]),
  note: z.string().optional(),
  before: traceTotals.optional(),
  after: traceTotals.optional(),
  time: z.number().optional(),
  added: nodes,
  removed: nodes,
  addedBy: z.array(traceCause),
  removedBy: z.array(traceCause),
});

const gap: z.ZodType<Gap> = z.object({
  file: z.string(),
  line: size.optional(),
  reason: z.enum(["computed-name", "syntax", "limit", "unreadable"]),
  message: z.string(),
});

const origin = z.object({
  pull: z.object({ number: z.int().positive(), head: commitId }).optional(),
  share: shareSchema.optional(),
  headLines: headLinesSchema,
});

/** The report that the action saves. `github` holds what another job needs to publish it without a checkout. */
export interface SavedReport extends Report {
  github: z.infer<typeof origin>;
}

export const savedReportSchema: z.ZodType<SavedReport> = z.object({
  version: z.literal(1),
  command: z.enum(["diff", "check"]),
  base: commitId.optional(),
  head: commitId.optional(),
  entries: z.array(entry),
  created: nodes.optional(),
  deleted: nodes.optional(),
  findings: z.array(finding),
  traces: z.array(trace),
  notAnalysed: z.array(gap),
  notes: z.array(z.string()),
  github: origin,
});
