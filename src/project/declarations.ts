import { type Call, type Code, literalText } from "../parse/code.ts";
import { childrenOf } from "../parse/walk.ts";

/** Every call in some code, outermost first. */
export function callsIn(codes: readonly (Code | undefined)[]): Call[] {
  return codes.flatMap((code) => (code ? [...(code.is === "call" ? [code] : []), ...callsIn(childrenOf(code))] : []));
}

/** The strings of a literal or a list of literals; undefined if any of it is computed. */
export function literalList(code: Code | undefined): string[] | undefined {
  if (code?.is === "call" && code.name === "freeze") return literalList(code.on);
  if (code?.is !== "array") {
    const text = literalText(code);
    return text === undefined ? undefined : [text];
  }
  const items = code.items.map(literalList);
  return items.every((item) => item !== undefined) ? items.flat() : undefined;
}

/** Every string that is written anywhere in some code. */
export function stringsIn(code: Code | undefined): string[] {
  if (!code) return [];
  const text = literalText(code);
  return text === undefined ? childrenOf(code).flatMap(stringsIn) : [text];
}

export function keywordOf({ args }: Call, name: string): Code | undefined {
  const options = args.at(-1);
  return options?.is === "hash" ? options.pairs.find(([key]) => literalText(key) === name)?.[1] : undefined;
}
