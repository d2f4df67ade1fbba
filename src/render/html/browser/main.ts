import type { PageData } from "../page-data.ts";
import { details } from "./details.ts";
import { element } from "./dom.ts";
import { icicle } from "./icicle.ts";
import { PageState } from "./model.ts";
import { toolbar } from "./toolbar.ts";
import { Tree } from "./tree.ts";

/** Up to this many rows, the whole tree starts unfolded. A change would get lost in more, so it is shown alone. */
const SMALL_TREE = 60;

const model = new PageState(JSON.parse(document.getElementById("data")?.textContent ?? "") as PageData);
const outsideGems = model.items.filter(({ parent }) => !parent?.isGem);
const isSmall = outsideGems.length <= SMALL_TREE;
model.reveal(isSmall ? outsideGems : model.items.filter(({ change }) => change));
const [first, second] = model.top.children;
if (first && !second) first.open = true;

const tree = new Tree(model).element;
const hasRows = first !== undefined;
if (hasRows)
  document.body.append(toolbar(model, tree, !isSmall && model.hasChanges ? "changes" : undefined), icicle(model));
document.body.append(element("main", {}, hasRows && tree, details(model)));
model.select(undefined);
