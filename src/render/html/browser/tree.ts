import { amount } from "./amounts.ts";
import { classes, element, type Child } from "./dom.ts";
import type { Item, PageState } from "./model.ts";

const ROW_HEIGHT = 26;
const SPARE_ROWS = 10;
const INDENT = 14;
const DEEPEST_INDENT = 30;

/**
 * The tree, with the keyboard controls of ARIA's tree pattern. Only the visible rows are in the DOM, so a large tree
 * stays fast.
 */
export class Tree {
  private readonly canvas = element("div", { class: "rows", role: "presentation" });
  readonly element = element(
    "div",
    { class: "tree", role: "tree", tabindex: 0, "aria-label": "Loaded files" },
    this.canvas,
  );
  private shown: Item[] = [];

  constructor(private readonly model: PageState) {
    model.onChange(() => {
      this.refresh();
    });
    this.element.addEventListener("scroll", this.draw);
    this.element.addEventListener("keydown", this.onKey);
    this.element.addEventListener("click", this.onClick);
    new ResizeObserver(this.draw).observe(this.element);
  }

  private refresh(): void {
    const { selected } = this.model;
    this.shown = this.model.visible();
    this.canvas.style.height = `${this.shown.length * ROW_HEIGHT}px`;
    const top = (selected ? this.shown.indexOf(selected) : -1) * ROW_HEIGHT;
    const { scrollTop, clientHeight } = this.element;
    if (top >= 0) this.element.scrollTop = Math.min(top, Math.max(scrollTop, top + ROW_HEIGHT - clientHeight));
    this.draw();
  }

  private readonly draw = (): void => {
    const first = Math.max(0, Math.floor(this.element.scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const inView = this.shown.slice(first, first + Math.ceil(this.element.clientHeight / ROW_HEIGHT) + 2 * SPARE_ROWS);
    this.canvas.style.paddingTop = `${first * ROW_HEIGHT}px`;
    this.canvas.replaceChildren(...inView.map((item) => this.row(item)));
    const { selected } = this.model;
    if (selected && inView.includes(selected))
      this.element.setAttribute("aria-activedescendant", `row-${selected.index}`);
    else this.element.removeAttribute("aria-activedescendant");
  };

  private row(item: Item): HTMLElement {
    const { model } = this;
    const isParent = model.shownBelow(item).length > 0;
    const total = item.totals[model.measure] ?? 0;
    const unit = model.data.measures[model.measure]?.unit;
    const row = element(
      "div",
      {
        id: `row-${item.index}`,
        class: classes("row", item.change, item.when, !item.cost && "heading", model.matches?.has(item) && "match"),
        role: "treeitem",
        "aria-level": item.depth + 1,
        "aria-posinset": item.position,
        "aria-setsize": item.parent?.children.length,
        "aria-selected": item === model.selected,
        "aria-expanded": isParent ? item.open : undefined,
      },
      element("span", { class: "fold", "aria-hidden": true }),
      element("span", { class: "name", title: item.name }, item.name),
      ...this.badges(item),
      element("span", { class: "note" }, item.note),
      element("span", { class: "total" }, total > (unit === "count" ? 1 : 0) && amount(total, unit)),
    );
    row.style.height = `${ROW_HEIGHT}px`;
    row.style.paddingLeft = `${Math.min(item.depth, DEEPEST_INDENT) * INDENT}px`;
    return row;
  }

  private badges({ name, change, when }: Item): Child[] {
    const badge = (kind: string, text = kind): Child => element("span", { class: `badge ${kind}` }, text);
    const [worst, ...others] = this.model.remarksOn(name).filter(({ isCycle }) => !isCycle);
    return [
      change && badge(change),
      when && badge("plain", when === "lazy" ? "lazy" : "maybe"),
      this.model.inCycle.has(name) && badge("cycle"),
      worst &&
        badge(
          worst.tone,
          worst.title.toLowerCase().replace(/:.*/, "") + (others.length > 0 ? ` +${others.length}` : ""),
        ),
    ];
  }

  private readonly onClick = ({ target }: MouseEvent): void => {
    if (!(target instanceof Element)) return;
    const item = this.model.items[Number(target.closest(".row")?.id.slice("row-".length))];
    if (!item) return;
    if (target.matches(".fold") || item === this.model.selected) item.open = !item.open;
    this.model.select(item);
  };

  private readonly onKey = (event: KeyboardEvent): void => {
    const next = event.altKey || event.ctrlKey || event.metaKey ? undefined : this.press(event.key);
    if (!next) return;
    event.preventDefault();
    this.model.select(next);
  };

  /** Folds or unfolds as the key asks, and returns the row to go to. */
  private press(key: string): Item | undefined {
    const { selected } = this.model;
    const page = Math.floor(this.element.clientHeight / ROW_HEIGHT);
    const steps: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      End: Infinity,
      Home: -Infinity,
    };
    const step = steps[key];
    if (step !== undefined) {
      const at = selected ? this.shown.indexOf(selected) : -1;
      return this.shown[Math.max(0, Math.min(this.shown.length - 1, at + step))];
    }
    if (!selected) return undefined;

    const [firstChild] = this.model.shownBelow(selected);
    if (key === "ArrowRight" && selected.open) return firstChild ?? selected;
    if (key === "ArrowLeft" && !(selected.open && firstChild)) return selected.depth > 0 ? selected.parent : selected;
    if (!["ArrowRight", "ArrowLeft", "Enter", " "].includes(key)) return undefined;
    selected.open = !selected.open;
    return selected;
  }
}
