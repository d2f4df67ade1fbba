/** What the replay knows of a Ruby value. `undefined` is "could be anything", and `null` is nil. */
export type Value = undefined | null | boolean | number | string | RubyObject;

export abstract class RubyObject {
  /** The class name under which the idioms for its methods are registered. */
  abstract readonly className: string;
}

export const MAX_TEXT_LENGTH = 4096;
const MAX_ITEMS = 100_000;
const MAX_OPTIONS = 16;

export class Sym extends RubyObject {
  readonly className = "Symbol";

  constructor(readonly name: string) {
    super();
  }
}

export class Pathname extends RubyObject {
  readonly className = "Pathname";

  constructor(readonly path: string) {
    super();
  }
}

/** A partly known string, with unknown text between its parts. `"shop/#{name}.rb"` has the parts `shop/` and `.rb`. */
export class PartialString extends RubyObject {
  readonly className = "PartialString";

  constructor(readonly parts: string[]) {
    super();
  }
}

export class List extends RubyObject {
  readonly className: string = "Array";

  constructor(
    public items: Value[] = [],
    /** It may hold other items than these. */
    public isOpen = false,
  ) {
    super();
    this.trim();
  }

  add(items: readonly Value[], where: "front" | "back" = "back"): void {
    if (where === "front") this.items = [...items, ...this.items];
    else for (const item of items.slice()) this.items.push(item);
    this.trim();
  }

  private trim(): void {
    if (this.items.length <= MAX_ITEMS) return;
    this.items.length = MAX_ITEMS;
    this.isOpen = true;
  }
}

export class Table extends RubyObject {
  readonly className = "Hash";
  /** It may hold other keys than these. */
  isOpen = false;
  private readonly entries = new Map<Value, [Value, Value]>();

  get pairs(): [Value, Value][] {
    return [...this.entries.values()];
  }

  has(key: Value): boolean {
    return this.entries.has(identityOf(key));
  }

  get(key: Value): Value {
    return this.entries.get(identityOf(key))?.[1];
  }

  set(key: Value, value: Value): void {
    if (isExact(key)) this.entries.set(identityOf(key), [key, value]);
    else this.isOpen = true;
  }

  forget(): void {
    this.entries.clear();
    this.isOpen = true;
  }
}

/** One of a few known values, such as the Ruby versions that a project supports. */
export class Either extends RubyObject {
  readonly className = "Either";

  constructor(readonly options: Value[]) {
    super();
  }
}

export function either(values: readonly Value[]): Value {
  if (values.includes(undefined)) return undefined;
  const options = new Map(values.flatMap(optionsOf).map((value) => [identityOf(value), value]));
  if (options.size > MAX_OPTIONS) return undefined;
  return options.size > 1 ? new Either([...options.values()]) : [...options.values()][0];
}

export function optionsOf(value: Value): Value[] {
  return value instanceof Either ? value.options : [value];
}

export function truthOf(value: Value): boolean | undefined {
  if (!(value instanceof Either)) return value === undefined ? undefined : value !== null && value !== false;
  const truths = new Set(value.options.map(truthOf));
  return truths.size === 1 ? truths.has(true) : undefined;
}

export function areEqual(left: Value, right: Value): boolean | undefined {
  return isExact(left) && isExact(right) ? identityOf(left) === identityOf(right) : undefined;
}

/** The text of a string, a symbol or a path. */
export function textOf(value: Value): string | undefined {
  if (value instanceof Sym) return value.name;
  if (value instanceof Pathname) return value.path;
  return typeof value === "string" ? value : undefined;
}

/** Joins values as interpolation does. If one is unknown, the result is a `PartialString`. */
export function concatenate(values: readonly Value[]): Value {
  const varying = values.findIndex((value) => value instanceof Either);
  if (varying >= 0 && values.findLastIndex((value) => value instanceof Either) === varying) {
    return either(optionsOf(values[varying]).map((option) => concatenate(values.with(varying, option))));
  }
  const parts = [""];
  for (const value of values) {
    const text = typeof value === "number" ? String(value) : value === null ? "" : textOf(value);
    const [first = "", ...rest] = value instanceof PartialString ? value.parts : text === undefined ? ["", ""] : [text];
    parts.push(`${parts.pop() ?? ""}${first}`, ...rest);
  }
  const length = parts.reduce((sum, part) => sum + part.length + 1, 0);
  if (length > MAX_TEXT_LENGTH) return undefined;
  return parts.length === 1 ? parts[0] : new PartialString(parts);
}

/** The values with nested lists spread out. A list that may hold more adds an unknown. */
export function flatten(values: readonly Value[], depth = 4): Value[] {
  const flat: Value[] = [];
  for (const value of values) {
    if (flat.length > MAX_ITEMS) return [...flat, undefined];
    if (!(value instanceof List)) flat.push(value);
    else if (depth === 0) flat.push(undefined);
    else
      for (const item of flatten(value.isOpen ? [...value.items, undefined] : value.items, depth - 1)) flat.push(item);
  }
  return flat;
}

export function textsOf(values: readonly Value[]): string[] {
  return flatten(values).flatMap((value) => textOf(value) ?? []);
}

export function keywordIn(args: readonly Value[], name: string): Value {
  const options = args.at(-1);
  return options instanceof Table ? options.get(new Sym(name)) : undefined;
}

function isExact(value: Value): boolean {
  if (!(value instanceof RubyObject)) return value !== undefined;
  return value instanceof Sym || value.className === "Module";
}

function identityOf(value: Value): Value {
  if (value instanceof Sym) return `:${value.name}`;
  return typeof value === "string" ? `"${value}` : value;
}
