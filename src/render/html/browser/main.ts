import type { PageData } from "../page-data.ts";
import { details } from "./details.ts";
import { element } from "./dom.ts";
import { icicle } from "./icicle.ts";
import { Model } from "./model.ts";
import { toolbar } from "./toolbar.ts";
import { Tree } from "./tree.ts";

/** Up to this many rows, the whole tree starts unfolded. */
const SMALL_TREE = 60;

const model = new Model(JSON.parse(document.getElementById("data")?.textContent ?? "") as PageData);
const tree = new Tree(model).element;
const hasRows = model.items.length > 0;
if (hasRows) document.body.append(toolbar(model, tree), icicle(model));
document.body.append(element("main", {}, hasRows && tree, details(model)));

model.reveal(model.items.length <= SMALL_TREE ? model.items : model.items.filter(({ change }) => change));
const [first, second] = model.top.children;
if (first && !second) first.open = true;
model.changed();
