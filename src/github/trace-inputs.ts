import * as z from "zod";
import { ENGINES, LONGEST_TIMEOUT } from "../trace/run/runner.ts";
import { UserError } from "../user-error.ts";
import type { Event } from "./event.ts";

const SECONDS = `a number of seconds, up to ${LONGEST_TIMEOUT}`;

export const lines = z.string().transform((text) => text.split(/\s*\n\s*/));

export const traceInputs = z.object({
  trace: lines.optional(),
  setup: z.string().optional(),
  stub: lines.optional(),
  engine: z.enum([...ENGINES, "host"], "`docker`, `podman` or `host`").optional(),
  image: z.string().optional(),
  traceCopy: lines.optional(),
  traceEnv: lines.optional(),
  traceNetwork: z.string().optional(),
  traceRequired: z.stringbool("`true` or `false`").default(false),
  traceTimeout: z.coerce.number(SECONDS).positive(SECONDS).max(LONGEST_TIMEOUT, SECONDS).optional(),
});

/** `pull_request_target` is refused with or without a trace, when the event is read. */
export function checkTraceInputs(
  { trace, engine, image, traceNetwork }: z.infer<typeof traceInputs>,
  event: Event,
): void {
  if (trace && event.name === "workflow_run") {
    throw new UserError(
      "A trace runs a pull request's code, and `workflow_run` has the repository's secrets and caches. " +
        "Trace on `pull_request`, and pass only `reports` here.",
    );
  }
  if (engine === "host" && (image ?? traceNetwork) !== undefined) {
    throw new UserError("`image` and `trace-network` are for a container. Remove them, or remove `engine: host`.");
  }
}
