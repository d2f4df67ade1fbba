import type { NodeId } from "../../graph/require-graph.ts";
import type { Model } from "../../graph/availability/model.ts";
import { isFixture, isTestCase } from "../../project/file-roles.ts";
import type { Project } from "../../project/project.ts";

/** The helpers and support files of the gem or application that a test belongs to. Any other file has none. */
export function helpersOf(test: string, project: Project): string[] {
  const { roles } = project.layout;
  if (roles.get(test) !== "test") return [];
  const isHelper = (file: string): boolean =>
    roles.get(file) === "test" && file.endsWith(".rb") && !isTestCase(file) && !isFixture(file);
  return [...roles.keys()].filter((file) => isHelper(file) && project.packageOf(file) === project.packageOf(test));
}

/** A test runs its helpers' code, so an inherited `setup` that calls `Tempfile.new` may rely on the test's require. */
export function isNamedByHelper(test: string, target: NodeId, { project, needs }: Model): boolean {
  const words = new Set(needs.wordsFor(target));
  return helpersOf(test, project).some((helper) => {
    const { constantUses = [], methodUses = [], mentions = [] } = project.factsOf(helper) ?? {};
    const used = [...constantUses, ...methodUses].flatMap(({ name }) => name.split("::"));
    return [...used, ...mentions].some((name) => words.has(name));
  });
}
