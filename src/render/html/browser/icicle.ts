import { hierarchy, partition, type HierarchyRectangularNode } from "d3-hierarchy";
import { amount, shortName } from "./amounts.ts";
import { classes, element, svg } from "./dom.ts";
import type { Item, PageState } from "./model.ts";

const LEVELS = 7;
const LEVEL_HEIGHT = 22;
const NARROWEST = 2;
const CHARACTER_WIDTH = 6.7;
const HUES = 8;

/** Each file as a bar under the one that loaded it, as wide as its cost. It shows the tree's selection. */
export function icicle(model: PageState): HTMLElement {
  const frame = element("figure", { class: "icicle" });
  const draw = (): void => {
    frame.replaceChildren(chart(model, frame.clientWidth));
  };
  model.onChange(draw);
  addEventListener("resize", draw);
  return frame;
}

function chart(model: PageState, width: number): SVGElement {
  const root = focusOf(model);
  const totalOf = (item: Item): number => item.totals[model.measure] ?? 0;
  const least = Math.max(Number.MIN_VALUE, (totalOf(root) * NARROWEST) / width);
  const drawn = (item: Item): Item[] =>
    item.depth - root.depth < LEVELS - 1 ? item.children.filter((child) => totalOf(child) >= least) : [];
  // A bar keeps the width of the children that are too small or too deep to draw.
  const tree = hierarchy(root, drawn).sum((item) =>
    drawn(item).reduce((rest, child) => rest - totalOf(child), totalOf(item)),
  );
  const cells = partition<Item>().size([width, 1])(tree).descendants();
  const label = `${model.data.measures[model.measure]?.label ?? ""} below ${root.name}`;
  const levels = Math.min(LEVELS, model.deepest + (model.top.children.length > 1 ? 2 : 1));
  return svg(
    "svg",
    { width, height: levels * LEVEL_HEIGHT, role: "img", "aria-label": label },
    ...cells.map((cell) => bar(cell, model)),
  );
}

/** The selection, or its parent where it has nothing below it to draw. */
function focusOf({ selected, top, measure }: PageState): Item {
  const [first, second] = top.children;
  if (!selected) return first && !second ? first : top;
  let focus = selected;
  while (focus.parent && focus.depth > 0 && !focus.children.some(({ totals }) => totals[measure])) focus = focus.parent;
  return focus;
}

function bar({ data: item, depth, x0, x1, value = 0 }: HierarchyRectangularNode<Item>, model: PageState): SVGElement {
  const cost = amount(Math.max(0, value), model.data.measures[model.measure]?.unit);
  const room = Math.floor((x1 - x0 - 8) / CHARACTER_WIDTH);
  const text = item.name.length + cost.length + 3 <= room ? `${item.name} · ${cost}` : shortName(item.name, room);
  const tint = model.hasChanges ? (item.change ?? "unchanged") : `hue-${hueOf(item)}`;
  const cell = svg(
    "g",
    {
      class: classes("cell", tint, item === model.selected && "selected", model.inCycle.has(item.name) && "cycle"),
      transform: `translate(${x0},${depth * LEVEL_HEIGHT})`,
    },
    svg("title", {}, `${item.name} · ${cost}`),
    svg("rect", { width: Math.max(1, x1 - x0 - 1), height: LEVEL_HEIGHT - 1, rx: 2 }),
    room >= 6 && svg("text", { x: 4, y: 15 }, text),
  );
  // A click on the top bar zooms out.
  const target = depth === 0 ? item.parent : item;
  cell.addEventListener("click", () => {
    model.select(target === model.top ? undefined : target);
  });
  return cell;
}

/** One colour for each library or top folder. */
function hueOf({ name }: Item): number {
  const family = name.startsWith("stdlib:") ? "stdlib" : name.replace(/\/.*/, "");
  let hash = 0;
  for (const character of family) hash = (hash * 31 + character.charCodeAt(0)) % 9973;
  return hash % HUES;
}
