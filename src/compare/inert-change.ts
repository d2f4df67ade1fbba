import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Changes, Revision } from "../git/revision.ts";
import { roleOf } from "../project/file-roles.ts";
import type { Report } from "./report.ts";
import type { Side } from "./sides.ts";

/**
 * Ruby programs neither run these nor test whether they exist. A Ruby file can have any name, so all other files may be
 * Ruby.
 */
const PROSE_AND_ASSETS =
  /\.(md|markdown|mdx|rdoc|adoc|rst|png|jpe?g|gif|webp|svg|ico|pdf|woff2?|ttf|s?css|sass|less|[cm]?[jt]sx?|vue|html)$/i;
/** Ruby does not run these either, but adding or deleting one can change a `File.exist?` test or a native extension. */
const DATA =
  /\.(ya?ml|json|toml|xml|csv|sql|pot?|mo|sh|py|go|java|rs|[ch]|cpp)$|(^|\/)(yarn\.lock|\.node-version|\.nvmrc|Dockerfile|Procfile)$/i;

/** Whether the changed paths alone show that the require graph is the same. Then nothing has to be parsed. */
export function isInert(base: Side, head: Side, { touched, gone }: Changes): boolean {
  // A misspelt entry must still be reported as an error, and the full analysis does that.
  const { directory, entries = [] } = head.config;
  const hasEntries = entries.every((entry) => head.revision.files.has(path.posix.join(directory, entry)));
  return (
    [...touched, ...gone].every((file) => isInertPath(file, base.revision, head.revision)) &&
    isDeepStrictEqual(base.config, head.config) &&
    hasEntries
  );
}

export function isInertPath(file: string, base: Revision, head: Revision): boolean {
  const types = [base, head].flatMap(({ files }) => files.get(file)?.type ?? []);
  if (types.includes("symlink") || types.includes("submodule")) return false;
  return roleOf(file) === undefined && (PROSE_AND_ASSETS.test(file) || (DATA.test(file) && types.length === 2));
}

export function nothingChanged(base: Revision, head: Revision): Report {
  const nothing = { entries: [], created: [], deleted: [], findings: [], traces: [], notAnalysed: [], notes: [] };
  return { version: 1, command: "diff", base: base.commit, head: head.commit, ...nothing };
}
