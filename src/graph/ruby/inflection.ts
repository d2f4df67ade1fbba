/** `line_item/tax` to `LineItem::Tax`. */
export function camelize(path: string): string {
  return path.replace(
    /(^|_|\/)([^_/])/g,
    (_, gap: string, letter: string) => (gap === "/" ? "::" : "") + letter.toUpperCase(),
  );
}

/** `HTMLParser::LineItem` to `html_parser/line_item`. */
export function underscore(constant: string): string {
  return constant
    .replaceAll("::", "/")
    .replace(/(?<=[A-Z])(?=[A-Z][a-z])|(?<=[a-z\d])(?=[A-Z])/g, "_")
    .replaceAll("-", "_")
    .toLowerCase();
}
