import { uniqueBy } from "../collections.ts";
import type { Analysis } from "../graph/analysis.ts";
import type { EntryReplay } from "../graph/entry-replay.ts";
import { HOOKED_CLASSES } from "../graph/frameworks/rails/hooked-classes.ts";
import { bootWithGem } from "../graph/frameworks/rails/imagined-application.ts";
import type { EarlyLoad } from "../graph/replay/log.ts";
import { isInGem } from "../project/paths.ts";
import { isRailsFramework } from "../project/rails-layout.ts";
import type { DraftFinding, Other, CheckInput } from "./check.ts";

const EXTENDS = new Set(["include", "extend", "prepend", "send", "class_eval", "instance_eval"]);

export function earlyLoads({ analysis, other }: CheckInput): DraftFinding[] {
  const uses = analysis.hosts.flatMap((host) =>
    host.kind === "library" ? usesInGem(host, analysis) : usesInApplication(host, analysis),
  );
  const drafts = uses.flatMap((use) => {
    if (!isInGem(use.file)) return draftForUse(use);
    // The repository cannot fix a gem, so this is reported only for the change that introduces it.
    return other ? draftForGem(use, analysis, other) : [];
  });
  return uniqueBy(drafts, ({ identity }) => identity?.join());
}

/** If the file also calls `on_load`, a use under a condition is usually a fallback for an older Rails. */
function usesInApplication({ log }: EntryReplay, { factsOf }: Analysis): EarlyLoad[] {
  const callsOnLoad = (file: string): boolean =>
    factsOf(file)?.methodUses.some(({ name }) => name === "on_load") ?? false;
  return log.earlyLoads.filter(({ file, isCertain }) => isCertain || !callsOnLoad(file));
}

/**
 * A gem that only uses Active Record may never run in Rails. It is checked only if it depends on Rails, has a railtie
 * or modifies Rails' classes.
 */
function usesInGem({ entry }: EntryReplay, { context, project, files, factsOf }: Analysis): EarlyLoad[] {
  const owner = project.packageOf(entry);
  const namesRails = (file: string): boolean => {
    const { constantUses = [], defines = [] } = factsOf(file) ?? {};
    return [...constantUses.map(({ name }) => name.replace(/^::/, "")), ...defines].some((name) =>
      HOOKED_CLASSES.has(name),
    );
  };
  if (owner.gemspecs.length === 0 || owner.gemspecs.some(({ name }) => isRailsFramework(name))) return [];
  if (!files.some((file) => project.packageOf(file) === owner && project.isSource(file) && namesRails(file))) return [];

  const { earlyLoads: uses, hasRailtie } = bootWithGem(context, entry);
  const isForRails = hasRailtie || ["rails", "railties"].some((gem) => project.dependenciesOf(owner).has(gem));
  const changesClass = ({ file, line, constant, isReopened }: EarlyLoad): boolean =>
    isReopened ||
    (factsOf(file)?.methodUses ?? []).some(
      (use) => use.line === line && use.on?.endsWith(constant) && EXTENDS.has(use.name),
    );
  return uses.filter((use) => use.isCertain && !isInGem(use.file) && (isForRails || changesClass(use)));
}

function draftForUse(use: EarlyLoad): DraftFinding {
  const { file, line, constant, hook, isFirst } = use;
  const fault = isFirst
    ? `This loads \`${constant}\` while Rails is still booting`
    : `This is one more line that loads \`${constant}\` while Rails is still booting`;
  const advice = `Move the code, or the require of this file, into \`ActiveSupport.on_load(:${hook}) { ... }\`.`;
  const message = `${fault}. ${consequenceOf(use)} ${advice}`;
  return { kind: "early-load", file, line, feature: constant, message, identity: [file, constant] };
}

function draftForGem(use: EarlyLoad, { project }: Analysis, other: Other): DraftFinding[] {
  const { constant, hook, ownLine, isFirst, isCertain } = use;
  const found = project.gems.locate(use.file);
  if (!found || !ownLine || !isFirst || !isCertain || isRailsFramework(found.gem.name)) return [];
  const { gem, path } = found;
  const isBumped = other.analysis.project.gems
    .all()
    .some(({ name, version }) => name === gem.name && version !== gem.version);
  const fault = `${gem.name} ${gem.version} loads \`${constant}\` while Rails is still booting, in \`${path}:${use.line}\`.`;
  const onLoad = `\`ActiveSupport.on_load(:${hook}) { ... }\``;
  // Rails never runs the initializers of a railtie that is defined after the boot has started.
  const advice = gem.contents.paths.some((each) => /\/(railtie|engine)\.rb$/.test(each))
    ? `Ask its maintainers to use ${onLoad}.`
    : `Load the gem from ${onLoad}, or ask its maintainers to use that hook.`;
  const message = `${fault} ${consequenceOf(use)} ${advice}`;
  const place = (isBumped ? gem.lockedAt : undefined) ?? ownLine;
  return [{ kind: "early-load", ...place, feature: constant, message, identity: [`gem:${gem.name}`, constant] }];
}

function consequenceOf({ constant, laterSettings }: EarlyLoad): string {
  const lost = laterSettings.find(({ isKnownLost }) => isKnownLost) ?? laterSettings[0];
  if (lost) {
    const verb = lost.isKnownLost ? "ignores" : "may ignore";
    return `Rails then ${verb} \`${lost.name}\`, which \`${lost.file}:${lost.line}\` sets later.`;
  }
  const settings = HOOKED_CLASSES.get(constant)?.settings;
  const risk =
    settings === undefined ? "" : `, and Rails ignores most \`config.${settings}\` settings in later initializers`;
  return `Every boot gets slower${risk}.`;
}
