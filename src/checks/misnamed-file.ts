import { closure, groupBy, uniqueBy } from "../collections.ts";
import type { Analysis } from "../graph/analysis.ts";
import { type ManagedFile, managedFilesIn } from "../graph/frameworks/zeitwerk/expected-constants.ts";
import { stemOf } from "../graph/frameworks/zeitwerk/inflector.ts";
import { isRequire } from "../graph/links.ts";
import { lastName } from "../graph/names.ts";
import { baseName, normalizeName } from "../project/paths.ts";
import type { DraftFinding, CheckInput } from "./check.ts";

const CONSTANT_NAME = /^\p{Lu}[\p{L}\p{N}_]*$/u;

export function misnamedFiles({ analysis }: CheckInput): DraftFinding[] {
  const { project } = analysis;
  const managed = managedFilesIn(analysis.survey).filter(({ file }) => project.layout.roles.has(file));
  const files = new Set(managed.map(({ file }) => file));
  const drafts = [...groupBy(managed, ({ root }) => root).values()].flatMap((inRoot) => {
    const wrong = inRoot.filter((each) => !mayDefineItsConstant(each, files, analysis));
    const isKnownRoot = wrong.length < inRoot.length || !mayBeTakenOver(inRoot, analysis);
    // A file that is kept out of eager loading is often there to be required by hand, like a generator.
    const matters = (each: ManagedFile): boolean =>
      otherSpelling(each, analysis) === undefined
        ? isKnownRoot && each.isEager
        : each.isEager || !analysis.links.to(each.file).some(isRequire);
    return wrong.filter(matters).map((each) => describe(each, analysis));
  });
  return uniqueBy(drafts, ({ identity }) => identity?.join());
}

function mayDefineItsConstant(managed: ManagedFile, managedFiles: ReadonlySet<string>, analysis: Analysis): boolean {
  const { file, constant, definers, setUpBy, steps } = managed;
  const facts = analysis.factsOf(file);
  if (steps.some(({ name }) => !CONSTANT_NAME.test(name))) return false;
  if (!facts || facts.problem || definers.includes(file) || facts.defines.includes(constant)) return true;
  // Zeitwerk skips a file whose constant already exists.
  const { names } = analysis;
  if (names.isCore(constant) !== "never" || names.librariesOf(constant).length > 0) return true;
  if (definers.some((definer) => definer === setUpBy || !managedFiles.has(definer))) return true;

  const required = closure([file], (id) => analysis.links.from(id).flatMap((link) => (isRequire(link) ? link.to : [])));
  if (definers.some((definer) => required.has(definer))) return true;
  if (facts.defines.some((name) => normalizeName(lastName(name)) === normalizeName(lastName(constant)))) return false;
  const mayComeFromElsewhere = analysis.loadsUnseen(file) || [...required].some((id) => id.startsWith("gem:"));
  return (
    facts.mentions.includes(lastName(constant)) ||
    facts.methodUses.some(({ name, later }) => !later && name === "const_set") ||
    (mayComeFromElsewhere && facts.defines.every((name) => constant.startsWith(`${name}::`)))
  );
}

/**
 * Applies to a root folder in which no file is named correctly. A gem may have removed that folder from the loader, as
 * ActiveAdmin does with `app/admin`, or given it a namespace.
 */
function mayBeTakenOver(inRoot: ManagedFile[], { project, factsOf }: Analysis): boolean {
  return (
    inRoot.length > 2 ||
    inRoot.some(
      ({ file, root }) =>
        factsOf(file)?.defines.length === 0 ||
        [...project.declaredGems()].some((gem) => normalizeName(gem).includes(normalizeName(baseName(root)))),
    )
  );
}

/** The constant that the file defines, where that differs from the expected one only in case or underscores. */
function otherSpelling({ file, constant }: ManagedFile, { factsOf }: Analysis): string | undefined {
  const plain = (name: string): string => name.toLowerCase().replaceAll("_", "");
  return factsOf(file)?.defines.find((name) => plain(name) === plain(constant));
}

function describe(managed: ManagedFile, analysis: Analysis): DraftFinding {
  const { file, constant, steps } = managed;
  const draft = (path: string, message: string): DraftFinding => {
    // All the files of a misnamed folder are one finding.
    return { kind: "misnamed-file", file, line: 1, message, identity: [path] };
  };
  const invalid = steps.find(({ name }) => !CONSTANT_NAME.test(name));
  if (invalid) {
    const problem = `Zeitwerk turns \`${invalid.path}\` into \`${invalid.name}\`, which is not a valid constant name, and raises \`Zeitwerk::NameError\`.`;
    return draft(invalid.path, `${problem} Rename it, or tell the loader to \`ignore\` it.`);
  }

  const respelled = otherSpelling(managed, analysis);
  const defines = analysis.factsOf(file)?.defines ?? [];
  const actual =
    respelled ??
    defines.find((name) => normalizeName(lastName(name)) === normalizeName(lastName(constant))) ??
    defines.find((name) => !constant.startsWith(`${name}::`) && !defines.some((inner) => isNamespaceOf(inner, name)));
  const problem =
    `Zeitwerk expects this file to define \`${constant}\`, but it ${actual ? `defines \`${actual}\`` : "does not"}. ` +
    "Autoloading or eager loading it raises `Zeitwerk::NameError`.";
  const names = respelled?.split("::").slice(-steps.length) ?? [];
  const index = steps.findIndex(({ name }, at) => name !== names[at]);
  const step = respelled === undefined ? undefined : steps[index];
  if (!step) return draft(file, `${problem} Rename the constant or the file, or tell the loader to \`ignore\` it.`);
  const inflection = `inflect("${stemOf(step.path)}" => "${names[index] ?? ""}")`;
  return draft(step.path, `${problem} Rename the constant, or call \`${inflection}\` on the loader's inflector.`);
}

/** Whether `outer` only wraps `inner`. A class with a constant such as `LIMIT` in it is more than a namespace. */
function isNamespaceOf(inner: string, outer: string): boolean {
  return inner.startsWith(`${outer}::`) && /[a-z]/.test(lastName(inner));
}
