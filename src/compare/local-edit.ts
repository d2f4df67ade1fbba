import type { Changes } from "../git/revision.ts";
import type { Analysis } from "../graph/analysis.ts";
import { isOutside } from "../graph/require-graph.ts";
import { type Code, type Def, routineOf } from "../parse/code.ts";
import type { FactStore } from "../parse/fact-store.ts";
import type { Facts } from "../parse/facts.ts";
import { childrenOf, contains, looksLikeLoad } from "../parse/walk.ts";
import { syntaxOf } from "../project/file-roles.ts";
import { isInertPath } from "./inert-change.ts";
import type { Side } from "./sides.ts";

/** A mention of a constant, of a global or of a computed name. */
const MAY_NAME_ANYTHING = /^[A-Z$]|\*$/;

/**
 * Whether a change only edits methods that no replay runs, and leaves what each file needs as it was. Most changes
 * do. The base would then replay as the head did and give the same findings, so it need not be analysed.
 */
export async function isLocalEdit(base: Side, head: Analysis, changes: Changes, store: FactStore): Promise<boolean> {
  const { config, revision, roles } = head.project.layout;
  const edited = [...changes.touched, ...changes.gone].filter((file) => !isInertPath(file, base.revision, revision));
  const isEditedRuby = (file: string): boolean =>
    roles.has(file) &&
    head.factsOf(file) !== undefined &&
    base.revision.files.get(file)?.type === revision.files.get(file)?.type;
  // An executable is Ruby by its first line, which the facts do not hold.
  const isNamedAsRuby = (file: string): boolean => /\.\w+$/.test(file);
  if (
    JSON.stringify(base.config) !== JSON.stringify(config) ||
    !edited.every((file) => isEditedRuby(file) && isNamedAsRuby(file))
  )
    return false;

  const earlier = await store.factsOf(
    base.revision,
    edited.map((path) => ({ path, syntax: syntaxOf(path) })),
  );
  return edited.every((file, index) => {
    const [before, after] = [earlier[index], head.factsOf(file)];
    if (!before || !after || before.problem || after.problem) return false;
    const isLoneTest = head.needsAround(file) !== head.needs && config.rules.length === 0;
    return isLoneTest ? isSameTest(file, before, after, head) : isSameSource(file, before, after, head);
  });
}

function isSameSource(file: string, before: Facts, after: Facts, head: Analysis): boolean {
  const { needs, stage } = head;
  // Ruby calls `method_added` at load time, and the check for effects reads it, though the replay passes it over.
  const hasRun = ({ name }: Def): boolean => name === "method_added" || stage.methodsRun.has(`${file} ${name}`);
  const [oldDefs, newDefs] = [defNamesIn(before), defNamesIn(after)];
  const added = newDefs.filter((name) => !oldDefs.includes(name));
  const isOffered = (name: string): boolean => needs.isOffered(name);
  return (
    newDefs.length === oldDefs.length + added.length &&
    oldDefs.every((name) => newDefs.includes(name)) &&
    before.reflects === after.reflects &&
    outline(before.program, hasRun) === outline(after.program, hasRun) &&
    differing(before.defines, after.defines).length === 0 &&
    differing(before.features, after.features).length === 0 &&
    differing(before.constantUses.map(withoutLine), after.constantUses.map(withoutLine)).length === 0 &&
    !differing(before.methodNames, after.methodNames).some(isOffered) &&
    !differing(before.mentions, after.mentions).some((word) => isOffered(word) || MAY_NAME_ANYTHING.test(word)) &&
    differing(needs.ofCalls(file, before).map(withoutLine), needs.ofCalls(file, after).map(withoutLine)).length === 0
  );
}

/** A test is judged by its loads, and by what it uses of the libraries that it requires. */
function isSameTest(file: string, before: Facts, after: Facts, head: Analysis): boolean {
  const loadsIn = ({ program }: Facts): string => {
    const last = program.findLastIndex((step) => contains(step, looksLikeLoad));
    return outline(program.slice(0, last + 1), () => true);
  };
  if (loadsIn(before) !== loadsIn(after)) return false;
  if (!head.links.from(file).some(({ to }) => to.startsWith("stdlib:"))) return true;

  const needs = head.needsAround(file);
  const librariesUsedIn = (facts: Facts): string[] => {
    const all = [...facts.constantUses.flatMap((use) => needs.constants.of(file, use)), ...needs.ofCalls(file, facts)];
    const words = facts.mentions.filter((word) => needs.isOffered(word) || MAY_NAME_ANYTHING.test(word));
    const declared = facts.methodNames.filter((name) => needs.isOffered(name));
    return [...all.filter(({ providers }) => providers.some(isOutside)).map(withoutLine), ...words, ...declared];
  };
  const isSameNesting =
    JSON.stringify([before.defines, before.scopeParents]) === JSON.stringify([after.defines, after.scopeParents]);
  return isSameNesting && differing(librariesUsedIn(before), librariesUsedIn(after)).length === 0;
}

/** A program without its line numbers, in which the methods that never run leave only a mark. */
function outline(program: readonly Code[], hasRun: (def: Def) => boolean): string {
  const isIdle = (code: Code): boolean => code.is === "def" && !code.loads && !hasRun(code);
  return JSON.stringify({ is: "sequence", steps: program }, (key, value: unknown) => {
    if (key === "line") return undefined;
    if (!isCode(value)) return value;
    if (value.is === "def") return isIdle(value) ? "def" : { ...value, routine: routineOf(value) };
    return value.is === "sequence" ? [value.steps.some(isIdle), value.steps.filter((step) => !isIdle(step))] : value;
  });
}

function isCode(value: unknown): value is Code {
  return typeof value === "object" && value !== null && "is" in value;
}

/** Each with the number of the class that it is in. */
function defNamesIn({ program }: Facts): string[] {
  const names: string[] = [];
  const visit = (code: Code | undefined, place: string): void => {
    if (code?.is === "def") names.push(`${place}${code.on ? "." : "#"}${code.name}`);
    else if (code)
      for (const child of childrenOf(code))
        visit(child, code.is === "open" ? `${code.scope}` : code.is === "singleton" ? `${place}.` : place);
  };
  for (const step of program) visit(step, "0");
  return names;
}

function withoutLine(use: { line: number }): string {
  return JSON.stringify({ ...use, line: 0 });
}

function differing(before: readonly string[], after: readonly string[]): string[] {
  const [old, current] = [new Set(before), new Set(after)];
  return [...before.filter((item) => !current.has(item)), ...after.filter((item) => !old.has(item))];
}
