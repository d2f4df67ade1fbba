import * as z from "zod";
import type { TraceCause, TraceChange, TraceTotals } from "./trace-change.ts";

const count = z.int().nonnegative();
const nodes = z.array(z.string());

const totals: z.ZodType<TraceTotals> = z.object({ files: count, allocations: count, memory: count });

const cause: z.ZodType<TraceCause> = z.object({
  at: z.object({ file: z.string(), line: count }).optional(),
  code: z.string(),
  evidence: z.enum(["trace", "both"]),
  nodes,
  gems: z.array(z.object({ name: z.string(), version: z.string().optional() })),
  allocations: count,
  memory: count,
  time: z.number().optional(),
});

/** Checks a trace in a saved report. Kept apart from the type, so that other runs do not load zod for it. */
export const traceChangeSchema: z.ZodType<TraceChange> = z.object({
  command: z.string(),
  status: z.enum(["compared", "stopped", "not-compared"]),
  note: z.string().optional(),
  before: totals.optional(),
  after: totals.optional(),
  time: z.number().optional(),
  added: nodes,
  removed: nodes,
  addedBy: z.array(cause),
  removedBy: z.array(cause),
});
