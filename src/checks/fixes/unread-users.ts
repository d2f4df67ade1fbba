import { append } from "../../collections.ts";
import type { Model } from "../../graph/availability/model.ts";
import type { Link } from "../../graph/links.ts";
import { featureOf, type NodeId } from "../../graph/require-graph.ts";
import { definersOf, type Need } from "../../graph/usage/need.ts";
import { wordsOf } from "../../parse/words.ts";
import { isFixture } from "../../project/file-roles.ts";
import type { Project } from "../../project/project.ts";
import { readSmallText } from "../../project/small-text.ts";
import { Deletion } from "../dead/deletion.ts";
import { helpersOf } from "../dead/test-helpers.ts";
import type { Finding } from "../finding.ts";

const INSTALLED_PACKAGES = /(^|\/)(vendor\/(bundle|cache)|node_modules|\.bundle)\//;

/**
 * For each dead require, a use that relies on it in a test, or in a vendored file that nothing is seen to load. Such
 * files are too many to parse on every run, so only those that contain one of the names in question are.
 */
export async function usesInUnreadFiles(dead: readonly Finding[], model: Model): Promise<Map<Finding, Need>> {
  const { project, links, loads, needs, availability } = model;
  const linksOf = ({ file, line }: Finding): Link[] => links.from(file).filter((link) => link.line === line);
  const deleted = new Set(dead.flatMap(linksOf));
  const without = availability.without((link) => deleted.has(link));
  const losses = dead.flatMap((finding) =>
    linksOf(finding).map((link) => {
      const deletion = new Deletion(link, without, loads);
      const lost = [...deletion.nodes()].filter((id) => deletion.hostsThatLose(id).length > 0);
      return { finding, deletion, words: lost.flatMap(needs.wordsFor) };
    }),
  );
  const filesWith = await unreadFilesByWord(new Set(losses.flatMap(({ words }) => words)), project);

  const uses = new Map<Finding, Need>();
  for (const { finding, deletion, words } of losses) {
    for (const file of new Set(words.flatMap((word) => filesWith.get(word) ?? []).sort())) {
      const use = await useThatRelies(file, deletion, model);
      if (use) uses.set(finding, use);
      if (use) break;
    }
  }
  return uses;
}

async function useThatRelies(file: string, deletion: Deletion, model: Model): Promise<Need | undefined> {
  const { project, needs, hosts } = model;
  const files = [file, ...helpersOf(file, project).filter((helper) => /\/(test_|spec_)?helper\.rb$/.test(helper))];
  await project.sources.fetch(files);
  const required = files.flatMap((each) => project.factsOf(each)?.features ?? []);
  const isRequired = (id: NodeId): boolean => required.includes(project.featureOf(id) ?? featureOf(id));
  const isLost = (id: NodeId): boolean =>
    deletion.nodes().has(id) && deletion.hostsThatLose(id).some((host) => hosts.isStart(host) || isRequired(host));
  // The file was not replayed, so none of its constants is certain.
  const uses = needs
    .namedIn(file)
    .filter(({ certainty, name }) => certainty !== "possible" || /^[A-Z][\w:]*$/.test(name));
  return uses.find((use) => !use.isNamespace && definersOf(use).some(isLost) && !use.providers.some(isRequired));
}

async function unreadFilesByWord(words: ReadonlySet<string>, project: Project): Promise<Map<string, string[]>> {
  const { roles, revision } = project.layout;
  const files = [...roles].flatMap(([file, role]) => (words.size > 0 && /^(test|vendored)$/.test(role) ? file : []));
  const byWord = new Map<string, string[]>();
  const search = async (file: string): Promise<void> => {
    for (const word of wordsOf((await readSmallText(revision, file)) ?? ""))
      if (words.has(word)) append(byWord, word, file);
  };
  await Promise.all(files.filter((file) => !isFixture(file) && !INSTALLED_PACKAGES.test(file)).map(search));
  return byWord;
}
