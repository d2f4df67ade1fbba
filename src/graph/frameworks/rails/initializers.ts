import { groupBy } from "../../../collections.ts";
import type { Idioms } from "../../idioms/idiom.ts";
import { type Callback, callbackOf } from "../../replay/callbacks.ts";
import type { Run, Site } from "../../replay/run.ts";
import { RubyModule } from "../../ruby/ruby-module.ts";
import { keywordIn, Sym, type Value } from "../../ruby/values.ts";

/** What an initializer is ordered by. To Rails, `:a` and `"a"` are different names, so a symbol keeps its colon. */
export interface Ordered {
  name: string | undefined;
  before?: string;
  after?: string;
}

export interface Initializer extends Ordered {
  callback?: Callback;
}

class Declared {
  readonly byOwner = new Map<RubyModule, Initializer[]>();
}

export const INITIALIZERS: Idioms = {
  "Rails::Initializable::ClassMethods#initializer": (site) => addInitializer(site.self, site),
};

export function addInitializer(owner: Value, site: Site): Value {
  const callback = callbackOf(site);
  if (!callback || !(owner instanceof RubyModule)) return undefined;
  const { args, run } = site;
  const [name, before, after] = [args[0], keywordIn(args, "before"), keywordIn(args, "after")].map(nameOf);
  const declared = initializersOf(run, owner);
  // A file that loaded under a condition is replayed again once it loads for certain.
  const again = declared.find((each) => each.callback?.closure.block === callback.closure.block && each.name === name);
  if (again) again.callback = callback;
  else declare(declared, { name, before, after, callback });
  return undefined;
}

export function initializersOf(run: Run, owner: RubyModule): Initializer[] {
  const { byOwner } = run.stateOf(Declared);
  const declared = byOwner.get(owner) ?? [];
  byOwner.set(owner, declared);
  return declared;
}

/** An initializer runs after the previous one of its class, unless its `before:` names an initializer of that class. */
export function declare<Each extends Ordered>(declared: Each[], initializer: Each): void {
  const goesFirst = initializer.before !== undefined && declared.some(({ name }) => name === initializer.before);
  declared.push(goesFirst ? initializer : { ...initializer, after: initializer.after ?? declared.at(-1)?.name });
}

/** Keeps the declared order, except that each one is preceded by its `after:` and by all whose `before:` names it. */
export function inOrder<Each extends Ordered>(initializers: readonly Each[]): Each[] {
  const [byName, byBefore] = [groupBy(initializers, ({ name }) => name), groupBy(initializers, ({ before }) => before)];
  const positions = new Map(initializers.map((each, index) => [each, index]));
  const [seen, ordered] = [new Set<Each>(), [] as Each[]];
  const visit = (each: Each): void => {
    if (seen.has(each)) return;
    seen.add(each);
    const earlier = [
      ...((each.name !== undefined && byBefore.get(each.name)) || []),
      ...((each.after !== undefined && byName.get(each.after)) || []),
    ];
    earlier.sort((a, b) => (positions.get(a) ?? 0) - (positions.get(b) ?? 0)).forEach(visit);
    ordered.push(each);
  };
  initializers.forEach(visit);
  return ordered;
}

function nameOf(value: Value): string | undefined {
  return value instanceof Sym ? `:${value.name}` : typeof value === "string" ? value : undefined;
}
