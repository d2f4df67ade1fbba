import { uniqueBy } from "../../collections.ts";
import type { PackwerkPackage } from "../../config/config.ts";
import { pathMatcher } from "../../config/path-matcher.ts";
import { ASSOCIATIONS } from "../../graph/frameworks/rails/named-classes.ts";
import { isNamesake, lastName } from "../../graph/names.ts";
import { isWithin, joinPath, relativeTo } from "../../project/paths.ts";
import type { DraftFinding, CheckInput } from "../check.ts";
import { isOwnFile, type ConstantReference, References } from "./references.ts";

/** A reference to a constant that Zeitwerk autoloads from the repository. */
interface PackageReference {
  line: number;
  /** In full, as `package_todo.yml` lists it, but without the leading `::`. */
  constant: string;
  target: string;
}

/** Uses of an autoloaded constant whose package is not among the `dependencies` of the package that uses it. */
export function packwerkViolations({ analysis, config, other }: CheckInput): DraftFinding[] {
  if (!config.packwerk) return [];
  const { project, factsOf } = analysis;
  const { packages, include, exclude, customAssociations, associationsExclude } = config.packwerk;
  const [isIncluded, isExcluded] = [pathMatcher(config, include), pathMatcher(config, exclude)];
  const hasNoAssociations = pathMatcher(config, associationsExclude);
  const references = new References(analysis, [...ASSOCIATIONS, ...customAssociations]);

  const packageOf = (file: string): PackwerkPackage | undefined =>
    packages.find(({ name }) => isWithin(joinPath(config.directory, name), file));
  const isChecked = (file: string): boolean =>
    project.isReported(file) && !project.sources.isSkimmed(file) && isIncluded(file) && !isExcluded(file);

  const referencesIn = (file: string): PackageReference[] => {
    // In a file with `class Billing::Invoice`, Packwerk ignores `Billing`, so it could never be listed as a todo.
    const isLocal = ({ constant }: PackageReference): boolean =>
      factsOf(file)?.defines.some((name) => `${name}::`.startsWith(`${constant}::`)) ?? false;
    const used = [...references.written(file), ...(hasNoAssociations(file) ? [] : references.named(file))];
    const opened = references
      .opened(file)
      .filter(({ needs }) => needs.at(-1)?.autoload?.target)
      .flatMap(resolved);
    return [...used.flatMap(resolved).filter((each) => !isLocal(each)), ...opened].sort((a, b) => a.line - b.line);
  };

  const drafts = analysis.files.filter(isChecked).flatMap((file) => {
    const user = packageOf(file);
    if (!user?.enforcesDependencies) return [];
    // The head's `package_todo.yml` is also applied to the base, where the file may have had another name.
    const names = other && !other.isBase ? [file, other.idOf(file)] : [file];
    const isTodo = (constant: string): boolean =>
      names.some((name) => user.todo[`::${constant}`]?.includes(relativeTo(config.directory, name)));

    return referencesIn(file).flatMap((reference) => {
      const owner = packageOf(reference.target);
      const isAllowed =
        !owner || owner === user || user.dependencies.includes(owner.name) || isTodo(reference.constant);
      return isAllowed ? [] : [violation(file, reference, user.name, owner.name)];
    });
  });
  return uniqueBy(drafts, ({ file, target }) => [file, target].join());
}

/** A constant belongs to the file named after it, or else to the file of the nearest enclosing module. */
function resolved({ line, name, needs }: ConstantReference): PackageReference[] {
  if (!needs.some(({ autoload }) => autoload?.isManaged)) return [];
  const parts = needs.map(({ name, autoload, mainProviders }) => ({
    name,
    file: autoload?.target ?? mainProviders.find((file) => isNamesake(file, name)),
  }));
  const part = parts.findLast(({ file }) => file !== undefined);
  if (!part || !isOwnFile(part.file)) return [];
  // `Invoice::STATES` is `Billing::Invoice::STATES` where `Invoice` is `Billing::Invoice`.
  const path = name.split("::");
  const constant = [part.name, ...path.slice(path.lastIndexOf(lastName(part.name)) + 1)].join("::");
  return [{ line, constant, target: part.file }];
}

function violation(
  file: string,
  { line, constant, target }: PackageReference,
  user: string,
  owner: string,
): DraftFinding {
  const rule = joinPath(user, "package.yml");
  const message =
    `\`${constant}\` belongs to the package \`${owner}\`, which \`${user}\` does not list as a dependency. ` +
    `Remove the reference, or add \`${owner}\` to \`dependencies\` in \`${rule}\`.`;
  return {
    kind: "forbidden-dependency",
    file,
    line,
    feature: constant,
    target,
    rule,
    message,
    chain: [{ file, line }],
  };
}
