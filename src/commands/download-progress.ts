import type { GemOptions } from "../gems/options.ts";

const CLEAR_LINE = "\r\x1b[K";

/** Counts gem downloads on one line of a terminal, and clears it when none is left. Elsewhere it shows nothing. */
export const showDownloads: GemOptions["onProgress"] = ({ done, total }) => {
  const { stderr, env } = process;
  if (!stderr.isTTY || env.TERM === "dumb") return;
  stderr.write(done < total ? `${CLEAR_LINE}Downloading gems… ${done} of ${total}` : CLEAR_LINE);
};
