import { amount } from "./amounts.ts";
import { button, element } from "./dom.ts";
import type { Filter, PageState } from "./model.ts";

const KINDS = ["changes", "findings", "cycles"] as const;

/** Search, filters, folding and the choice of measure. `tree` takes the focus when a search is done. */
export function toolbar(model: PageState, tree: HTMLElement, firstShown: Filter["only"]): HTMLElement {
  const search = element("input", { type: "search", placeholder: "Search files  /", "aria-label": "Search files" });
  const status = element("output", { "aria-live": "polite" });
  const kinds = KINDS.filter((kind) => model.items.some((item) => model.isOf(kind, item)));
  const only = choice("Show", ["all files", ...kinds.map((kind) => `only ${kind}`)]);
  const measure = choice(
    "Measure",
    model.data.measures.map(({ label }) => label),
  );

  const apply = (): void => {
    const filter: Filter = { text: search.value, only: kinds[only.selectedIndex - 1] };
    model.filter(filter);
    status.value = model.matches ? `${amount(model.matches.size)} found` : "";
  };
  const fold = (open: boolean): void => {
    for (const item of model.items) item.open = open;
    model.select(open ? model.selected : undefined);
  };
  search.addEventListener("input", apply);
  only.addEventListener("change", apply);
  measure.addEventListener("change", () => {
    model.measure = measure.selectedIndex;
    model.changed();
  });
  search.addEventListener("keydown", (event) => {
    if (event.key === "ArrowDown") tree.focus();
    else if (event.key === "Enter") goToMatch(model, event.shiftKey ? -1 : 1);
    else return;
    event.preventDefault();
  });
  addEventListener("keydown", (event) => {
    if (event.key === "Escape" && event.target !== search) model.select(undefined);
    if (event.key !== "/" || event.target === search) return;
    event.preventDefault();
    search.focus();
    search.select();
  });
  if (firstShown) {
    only.selectedIndex = kinds.indexOf(firstShown) + 1;
    apply();
  }

  return element(
    "div",
    { class: "toolbar", role: "search" },
    search,
    kinds.length > 0 && only,
    model.data.measures.length > 1 && measure,
    button("Unfold all", fold.bind(undefined, true)),
    button("Fold all", fold.bind(undefined, false)),
    status,
  );
}

function choice(label: string, options: string[]): HTMLSelectElement {
  return element("select", { "aria-label": label }, ...options.map((option) => element("option", {}, option)));
}

function goToMatch(model: PageState, step: 1 | -1): void {
  const matches = [...(model.matches ?? [])];
  const at = model.selected ? matches.indexOf(model.selected) : -1;
  if (matches.length > 0) model.select(matches.at((at + step) % matches.length));
}
