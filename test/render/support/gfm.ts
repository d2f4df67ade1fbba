import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { parseFragment } from "parse5";

export interface Element {
  tag: string;
  attributes: Record<string, string>;
  text: string;
}

/** All that a comment is built of. */
const TAGS = new Set(
  "a b br code details em h3 h4 li p pre strong sub summary table tbody td th thead tr ul".split(" "),
);
const ATTRIBUTES = new Set(["href", "align", "class"]);

/** What GitHub makes a mention, a reference, a commit, an emoji or a formula of, in text that is not code or a link. */
const LIVE_TEXT = /@\w\S*|#\d+|\bGH-\d+|\b[\da-f]{7,40}\b|:[\w+-]+:|\$.*\$/gi;

export function toHtml(markdown: string) {
  return micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
}

function* descendantsOf(node) {
  for (const child of node.childNodes ?? []) {
    yield child;
    yield* descendantsOf(child);
  }
}

const nodesIn = (markdown: string) => [...descendantsOf(parseFragment(toHtml(markdown)))];

/** The elements that a browser makes of Markdown, in their order. */
export function elementsIn(markdown: string, tag?: string): Element[] {
  return nodesIn(markdown)
    .filter((node) => node.tagName && (tag === undefined || node.tagName === tag))
    .map((node) => ({
      tag: node.tagName,
      attributes: Object.fromEntries(node.attrs.map(({ name, value }) => [name, value])),
      text: [...descendantsOf(node)].map((child) => child.value ?? "").join(""),
    }));
}

/** The text that a reader sees before opening any fold. */
export function unfoldedText(markdown: string) {
  const isHidden = (node) => isWithin(node, ["details"]) && !isWithin(node, ["summary"]);
  return nodesIn(markdown)
    .filter((node) => node.nodeName === "#text" && !isHidden(node))
    .map((node) => node.value)
    .join("");
}

/** Whatever in Markdown would do more than show text or link below `site`. */
export function activeContentIn(markdown: string, site: string): string[] {
  return nodesIn(markdown).flatMap((node) => {
    if (node.nodeName === "#text") return isWithin(node, ["code", "a"]) ? [] : (node.value.match(LIVE_TEXT) ?? []);
    if (!TAGS.has(node.tagName)) return [`<${node.nodeName}>`];
    return node.attrs
      .filter(({ name, value }) => !ATTRIBUTES.has(name) || (name === "href" && !leadsBelow(site, value)))
      .map(({ name, value }) => `${name}=${value}`);
  });
}

function leadsBelow(site: string, address: string) {
  return URL.canParse(address) && new URL(address).href.startsWith(`${site}/`);
}

function isWithin({ parentNode }, tags: string[]) {
  return Boolean(parentNode) && (tags.includes(parentNode.tagName) || isWithin(parentNode, tags));
}
