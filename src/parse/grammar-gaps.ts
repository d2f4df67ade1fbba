/** Valid Ruby that the grammar rejects, and another spelling that it accepts. Each keeps its code on the same line. */
const RESPELLINGS: [RegExp, string][] = [
  // An anonymous block argument at the end of a line.
  [/&(?=\n[ \t]*\))/g, "&nil"],
  // An endless method whose body is a call without parentheses.
  [/^([ \t]*def [\w.]+[?!]?(?:\([^()\n]*\) *| +)= +)([\w.]+[?!]? +["':@\w].*)$/gm, "$1($2)"],
  // A method or a key that is named as a keyword is.
  [/^([ \t]*def (?:self|super))(?=[(\n])/gm, "$1_"],
  [/(?<=[ ({])defined\?:(?= )/g, '"defined?":'],
  // A symbol that starts outside ASCII, or names a global or an operator of rare form.
  [/(?<=[ ([]):(\P{ASCII}[^\s"#\\,)\]]*|\$[^\w\s"#\\]|[!~]@)(?=[\s,)\]])/gu, ':"$1"'],
];

export function respelled(source: string): string {
  return RESPELLINGS.reduce((text, [pattern, spelling]) => text.replace(pattern, spelling), source);
}
