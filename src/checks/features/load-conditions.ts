import type { Analysis } from "../../graph/analysis.ts";
import type { Link } from "../../graph/links.ts";

/** Whether a load happens whenever its file loads, its method is called or its constant is used, with no rescue. */
export function isUnconditional({ isOptional, isGuarded, lazyReason }: Link): boolean {
  return !isOptional && !isGuarded && lazyReason !== "block";
}

/** Whether a file of an application runs in a process that can require only the gems of its lockfile. */
export function runsUnderBundler(file: string, analysis: Analysis): boolean {
  const { project, links } = analysis;
  const incoming = links.to(file);
  if (incoming.length > 0 && incoming.every(({ isOptional, isGuarded }) => isOptional === true || isGuarded))
    return false;
  // Without a known entry, every script is treated as one, and a script may well run outside the bundle.
  const hasKnownEntries = project.layout.entries.length > 0;
  return analysis
    .hostsOf(file)
    .some(
      (host) =>
        project.bundleOf(host.entry) === project.bundleOf(file) &&
        !host.has("stdlib:bundler/inline") &&
        (hasKnownEntries || host.has("stdlib:bundler/setup")),
    );
}
