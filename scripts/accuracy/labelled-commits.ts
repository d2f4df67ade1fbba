import { git } from "../bench/static/git.ts";

/** A commit that only deletes requires which its author calls unused, or only adds ones that they call missing. */
export interface LabelledCommit {
  id: string;
  label: "unused" | "missing";
  requires: { file: string; feature: string }[];
}

const SUBJECTS = [
  { label: "unused", sign: "-", pattern: /\b(unused|unnecessary|unneeded|needless|useless)\b.*\brequire/i },
  { label: "missing", sign: "+", pattern: /\bmissing\b.*\brequire/i },
] as const;
const REQUIRE = /^\s*require(?:_relative)?[ (]["']([^"'#]+)["']/;
const LIBRARY_FILE = /^(?!(?:.*\/)?(?:test|spec)\/)(?:.*\/)?(?:lib|app)\/.*\.rb$/;
/** Larger commits are left out, since one clean-up of a whole tree would outweigh all the others. */
const MAX_REQUIRES = 5;

/** The newest first. */
export function labelledCommits(clone: string, since: string): LabelledCommit[] {
  const log = git(clone, ["log", "--min-parents=1", "--no-merges", `--since=${since}`, "--format=%H %s"]);
  return log.split("\n").flatMap((line): LabelledCommit[] => {
    const [id = ""] = line.split(" ");
    const subject = SUBJECTS.find(({ pattern }) => pattern.test(line) && !line.includes("Revert"));
    const requires = subject ? changedRequires(clone, id, subject.sign) : [];
    return subject && requires.length > 0 && requires.length <= MAX_REQUIRES
      ? [{ id, label: subject.label, requires }]
      : [];
  });
}

/** Empty if the commit changes anything other than requires and blank lines. */
function changedRequires(clone: string, id: string, sign: string): LabelledCommit["requires"] {
  const requires: LabelledCommit["requires"] = [];
  let file = "";
  for (const line of git(clone, ["diff-tree", "--patch", "--unified=0", `${id}^`, id]).split("\n")) {
    if (line.startsWith("+++ ")) file = line.slice("+++ b/".length);
    if (!/^[+-]/.test(line) || /^(\+\+\+ |--- |[+-]\s*$)/.test(line)) continue;
    const feature = line.startsWith(sign) ? REQUIRE.exec(line.slice(1))?.[1] : undefined;
    if (feature === undefined) return [];
    if (LIBRARY_FILE.test(file)) requires.push({ file, feature });
  }
  return requires;
}
