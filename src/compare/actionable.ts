import type { Finding } from "../checks/finding.ts";
import { GATING_KINDS } from "../config/finding-kinds.ts";
import type { Gap } from "../graph/require-graph.ts";
import { findGeneratedCode } from "../project/generated-code.ts";
import type { Project } from "../project/project.ts";

interface Results {
  findings: Finding[];
  notAnalysed: Gap[];
}

/** Leaves out what nobody would act on: advice on generated code, and computed requires there or in tests. */
export async function actionable(
  { findings, notAnalysed }: Results,
  project: Project,
  touched: ReadonlySet<string> = new Set(),
): Promise<Results> {
  if (findings.length + notAnalysed.length === 0) return { findings, notAnalysed };
  const { revision, sources, roles } = project.layout;
  const isGenerated = await findGeneratedCode(revision, sources);
  // A change to other code can stop a generated file from loading, and the author of that change has to fix it.
  const isBrokenByChange = ({ kind, status, file }: Finding): boolean =>
    status === "new" && (kind === "missing-require" || kind === "broken-require") && !touched.has(file);
  return {
    findings: findings.flatMap((finding) => {
      if (!isGenerated(finding.file) || GATING_KINDS.includes(finding.kind)) return finding;
      return isBrokenByChange(finding) ? { ...finding, fix: undefined } : [];
    }),
    notAnalysed: notAnalysed.filter(
      ({ file, reason }) => reason !== "computed-name" || !(roles.get(file) === "test" || isGenerated(file)),
    ),
  };
}
