import type { Link } from "../../links.ts";
import { follow, link } from "../../replay/loader.ts";
import type { Run } from "../../replay/run.ts";
import type { Railtie } from "./process.ts";

const CONVENTIONS = {
  "config/initializers": "initializer",
  "config/routes.rb": "routes",
  "lib/tasks": "task",
} satisfies Record<string, Link["convention"]>;

/** Loads the files that Rails finds by their place in an application or engine, and that no line names. */
export function loadByConvention(run: Run, { paths }: Railtie, key: keyof typeof CONVENTIONS): void {
  const { tree } = run;
  for (const path of paths?.get(key).existent(tree) ?? []) {
    const file = tree.file(path);
    if (file !== undefined) follow(run, Object.assign(link(run, "load", file, file), { convention: CONVENTIONS[key] }));
  }
}
