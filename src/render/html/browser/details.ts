import type { PageHop, Remark } from "../page-data.ts";
import { amount } from "./amounts.ts";
import { cycleDiagram } from "./cycle-diagram.ts";
import { button, element, type Child } from "./dom.ts";
import { chainTo, type Item, type PageState } from "./model.ts";

const FIRST_SHOWN = 50;

/** The side panel: the selection's chain, cost, findings and neighbours, or else all of the findings. */
export function details(model: PageState): HTMLElement {
  const panel = element("aside", { class: "details", tabindex: 0, "aria-label": "Details" });
  let drawn: Item | undefined | null = null;
  model.onChange(() => {
    if (drawn === model.selected) return;
    drawn = model.selected;
    const hadFocus = panel.contains(document.activeElement);
    panel.replaceChildren(element("div", {}, ...(drawn ? itemDetails(drawn, model) : overview(model))));
    panel.scrollTop = 0;
    if (hadFocus) panel.focus();
  });
  return panel;
}

function overview(model: PageState): Child[] {
  const hint = "Choose a file to see what loads it. Arrow keys move and fold, / searches, and Esc comes back here.";
  return [
    element("p", { class: "hint" }, hint),
    ...section("Findings and notes", model.data.remarks, (remark) => card(remark, model)),
  ];
}

function itemDetails(item: Item, model: PageState): Child[] {
  const { remarks, nodes, links } = model.data;
  const node = nodes.indexOf(item.name);
  const touches = ({ file, isCycle, chain }: Remark): boolean =>
    file === item.name || (isCycle === true && chain?.some((hop) => hop.file === item.name) === true);
  const neighbour = (index: number, line: number, how: string): Node =>
    element("div", {}, link({ file: nodes[index] ?? "" }, model), element("small", {}, ` line ${line}, ${how}`));
  const back = button("← Overview", () => {
    model.select(undefined);
  });
  return [
    back,
    element("h2", {}, item.name),
    facts(item, model),
    ...section("Findings", remarks.filter(touches), (remark) => card(remark, model)),
    ...section("Chain", chainTo(item), (step) => chainStep(step, model)),
    ...section(
      "Loaded from",
      links.filter(([, to]) => to === node),
      ([from, , line, how]) => neighbour(from, line, how),
    ),
    ...section(
      "Loads",
      links.filter(([from]) => from === node),
      ([, to, line, how]) => neighbour(to, line, how),
    ),
  ];
}

function facts({ totals, cost, wouldGo }: Item, { data }: PageState): Node {
  const pairs = data.measures.flatMap(({ label, unit }, at): [string, string][] => {
    const own = data.measures.length > 1 && cost ? ` (itself ${amount(cost[at] ?? 0, unit)})` : "";
    return totals[at] ? [[label, amount(totals[at], unit) + own]] : [];
  });
  if (wouldGo !== undefined)
    pairs.push(["Saved by deleting its require", wouldGo > 0 ? amount(wouldGo) : "0, as another line loads it too"]);
  return element("dl", {}, ...pairs.flatMap(([term, value]) => [element("dt", {}, term), element("dd", {}, value)]));
}

function chainStep(step: Item, model: PageState): Node {
  const how = [step.at, step.how, step.when, step.change].filter(Boolean).join(", ");
  const go = (): void => {
    model.select(step);
  };
  return element("div", { class: "step" }, button(step.name, go, { class: "link" }), element("small", {}, how));
}

function card({ title, tone, file, line, message, chain = [], isCycle }: Remark, model: PageState): Node {
  const words = message.split(/`([^`]+)`/).map((part, at) => (at % 2 === 1 ? element("code", {}, part) : part));
  const hops = chain.map((hop) =>
    element("li", {}, link(hop, model), hop.added && element("span", { class: "badge added" }, "added here")),
  );
  return element(
    "article",
    { class: `card ${tone}` },
    element("h4", {}, element("span", { class: `badge ${tone}` }, tone), title),
    file !== undefined && link({ file, line }, model),
    element("p", {}, ...words),
    hops.length > 1 && element("ol", {}, ...hops),
    isCycle && cycleDiagram(chain),
  );
}

function link({ file, line }: PageHop, model: PageState): Node {
  const text = line === undefined ? file : `${file}:${line}`;
  const go = (): void => {
    model.select(model.find(file));
  };
  return model.has(file) ? button(text, go, { class: "link" }) : element("code", {}, text);
}

/** A titled list, drawn a portion at a time. */
function section<Entry>(title: string, entries: readonly Entry[], render: (entry: Entry) => Node): Child[] {
  if (entries.length === 0) return [];
  const list = element("ul");
  const extend = (): void => {
    const shown = list.childElementCount;
    list.append(
      ...entries.slice(shown, Math.max(FIRST_SHOWN, shown * 3)).map((entry) => element("li", {}, render(entry))),
    );
    more.hidden = list.childElementCount === entries.length;
  };
  const more = button("Show more", extend);
  extend();
  return [
    element("section", { "aria-label": title }, element("h3", {}, `${title} (${amount(entries.length)})`), list, more),
  ];
}
