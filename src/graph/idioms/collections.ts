import { send } from "../replay/dispatch.ts";
import type { Site } from "../replay/run.ts";
import { areEqual, concatenate, flatten, List, Table, textOf, truthOf, type Value } from "../ruby/values.ts";
import { type Idioms, instanceOf, methodsOf } from "./idiom.ts";
import { iterate } from "./iteration.ts";

export const COLLECTIONS: Idioms = {
  "Kernel#Array": ({ args: [value] }) =>
    value instanceof List ? value : new List(value === null || value === undefined ? [] : [value], value === undefined),
  ...methodsOf("Array#", instanceOf(List), {
    "each each_entry": (list, site) => withBlock(site, list, () => (iterate(site, list), list)),
    reverse_each: (list, site) => withBlock(site, reversed(list), () => iterate(site, reversed(list))),
    each_with_index: (list, site) =>
      withBlock(site, undefined, () => iterate(site, list, (item, index) => [item, index])),
    each_with_object: (list, site) => (iterate(site, list, (item) => [item, site.args[0]]), site.args[0]),
    "map collect": (list, site) => withBlock(site, undefined, () => iterate(site, list)),
    "map! collect!": (list, site) => replace(list, iterate(site, list)),
    filter_map: (list, site) => {
      const results = iterate(site, list);
      return keepWhere(results, results.items, true);
    },
    flat_map: (list, site) => flattened(iterate(site, list)),
    "select filter find_all reject": (list, site) => keepWhere(list, iterate(site, list).items, site.name !== "reject"),
    "select! reject! delete_if": (list, site) =>
      replace(list, keepWhere(list, iterate(site, list).items, site.name === "select!")),
    "grep grep_v": grep,
    "sort sort_by": (list, site) => sorted(list, site),
    "sort! sort_by!": (list, site) => replace(list, sorted(list, site)),
    reverse: reversed,
    "flatten flatten!": (list, { name }) => (name === "flatten" ? flattened(list) : replace(list, flattened(list))),
    compact: ({ items, isOpen }) =>
      new List(
        items.filter((item) => item !== null),
        isOpen,
      ),
    "to_a to_ary to_set uniq dup clone entries": ({ items, isOpen }) => new List([...items], isOpen),
    "+ |": (list, { args: [other] }) =>
      other instanceof List
        ? new List([...list.items, ...other.items], list.isOpen || other.isOpen)
        : new List([...list.items], true),
    "-": (list, { args: [other] }) =>
      keepWhere(
        list,
        list.items.map((item) => includes(other, item)),
        false,
      ),
    "include? member?": (list, { args }) => includes(list, args[0]),
    "<< push append": (list, site) => add(list, site, new List(site.args), "back"),
    "unshift prepend": (list, site) => add(list, site, new List(site.args), "front"),
    concat: (list, site) => add(list, site, flattened(new List(site.args)), "back"),
    "[] at": (list, { args }) => (args.length === 1 ? itemAt(list, args[0]) : undefined),
    "first last": (list, { name, args }) => (args.length === 0 ? itemAt(list, name === "first" ? 0 : -1) : undefined),
    "empty?": ({ items, isOpen }) => (items.length > 0 ? false : isOpen ? undefined : true),
    join: (list, { args }) =>
      concatenate(flatten([list]).flatMap((item, index) => (index > 0 ? [...args, item] : [item]))),
    "*": (list, site) => {
      if (/!$|^(pop|shift|clear|replace|insert|delete.*|keep_if|fill|\[\]=)$/.test(site.name))
        replace(list, new List([], true));
      return send({ ...site, self: undefined });
    },
  }),
  ...methodsOf("Hash#", instanceOf(Table), {
    "each each_pair": (table, site) => (iterate(site, pairsOf(table)), table),
    each_key: (table, site) => iterate(site, columnOf(table, 0)),
    each_value: (table, site) => iterate(site, columnOf(table, 1)),
    map: (table, site) => iterate(site, pairsOf(table)),
    keys: (table) => columnOf(table, 0),
    values: (table) => columnOf(table, 1),
    "[] fetch": (table, { args }) => table.get(args[0]),
    "key? has_key? include?": (table, { args }) => table.has(args[0]) || undefined,
    "[]=": (table, { run, args }) => {
      if (!run.isDryRun) table.set(args[0], run.fileLoad.unknownConditions > 0 ? undefined : args[1]);
      return args[1];
    },
    "*": (table, site) => {
      if (/!$|^(delete.*|clear|replace|update|store)$/.test(site.name)) table.forget();
      return send({ ...site, self: undefined });
    },
  }),
};

function withBlock({ block }: Site, otherwise: Value, action: () => Value): Value {
  return block === null ? otherwise : action();
}

function replace(list: List, { items, isOpen }: List): List {
  return Object.assign(list, { items, isOpen });
}

function reversed({ items, isOpen }: List): List {
  return new List(items.toReversed(), isOpen);
}

function flattened(list: List): List {
  const items = flatten([list]);
  return new List(
    items.filter((item) => item !== undefined),
    items.includes(undefined),
  );
}

/** Keeps the items whose test is known to have the result `wanted`. */
function keepWhere(list: List, verdicts: readonly Value[], wanted: boolean): List {
  const truths = list.items.map((_, index) => truthOf(verdicts[index]));
  return new List(
    list.items.filter((_, index) => truths[index] === wanted),
    list.isOpen || truths.includes(undefined),
  );
}

function grep(list: List, site: Site): Value {
  const verdicts = list.items.map((item) =>
    send({ ...site, self: site.args[0], name: "===", args: [item], block: null }),
  );
  const kept = keepWhere(list, verdicts, site.name === "grep");
  return withBlock(site, kept, () => iterate(site, kept));
}

/** An order that cannot be worked out is left as it is. */
function sorted(list: List, site: Site): List {
  const keys = (site.name.startsWith("sort_by") ? iterate(site, list) : list).items.map(textOf);
  const order = [...list.items.keys()];
  if (!keys.includes(undefined))
    order.sort((a, b) => Number((keys[a] ?? "") > (keys[b] ?? "")) - Number((keys[a] ?? "") < (keys[b] ?? "")));
  return new List(
    order.map((index) => list.items[index]),
    list.isOpen,
  );
}

function includes(list: Value, wanted: Value): boolean | undefined {
  if (!(list instanceof List)) return undefined;
  const answers = list.items.map((item) => areEqual(item, wanted));
  return answers.includes(true) || (list.isOpen || answers.includes(undefined) ? undefined : false);
}

function add(list: List, { run }: Site, added: List, where: "front" | "back"): List {
  if (run.isDryRun) return list;
  if (run.fileLoad.unknownConditions === 0) list.add(added.items, where);
  list.isOpen ||= added.isOpen || run.fileLoad.unknownConditions > 0;
  return list;
}

function itemAt({ items, isOpen }: List, index: Value): Value {
  return typeof index === "number" && !isOpen ? items.at(index) : undefined;
}

function pairsOf({ pairs, isOpen }: Table): List {
  return new List(
    pairs.map((pair) => new List([...pair])),
    isOpen,
  );
}

function columnOf({ pairs, isOpen }: Table, column: 0 | 1): List {
  return new List(
    pairs.map((pair) => pair[column]),
    isOpen,
  );
}
