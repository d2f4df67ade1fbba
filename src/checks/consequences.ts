import type { Claim, Subject } from "./check.ts";

/** Leaves out the findings that only follow from another one, so that one mistake is reported once. */
export function withoutConsequences<Each extends Claim>(claims: Each[], subject: Subject): Each[] {
  const causes = claims.filter(({ kind }) => /^(misnamed-file|shadowed-file)$/.test(kind));
  const dead = new Set(claims.filter(({ kind }) => kind === "dead-require").map(({ file, line }) => `${file}:${line}`));
  return claims.filter((claim) => {
    // A line that should be deleted needs no other advice.
    if (claim.kind === "undeclared-gem" && dead.has(`${claim.file}:${claim.line}`)) return false;
    return !causes.some((cause) => followsFrom(claim, cause, subject));
  });
}

function followsFrom(claim: Claim, cause: Claim, { analysis }: Subject): boolean {
  if (cause.kind === "misnamed-file") return claim.kind === "missing-require" && claim.target === cause.file;
  if (claim.kind === "missing-require") {
    const library = analysis.project.layout.catalog.feature(cause.feature ?? "");
    return claim.target === cause.target || (library?.mayLoad.includes(claim.target ?? "") ?? false);
  }
  // The line was meant to load the library, so it is neither dead nor part of a cycle.
  const isAboutTheLine = claim.kind === "dead-require" || claim.kind === "circular-require";
  return isAboutTheLine && claim.target === cause.file && claim.feature === cause.feature;
}
