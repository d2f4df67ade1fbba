import path from "node:path";
import { catalogFor } from "../../catalog/load.ts";
import type { Location, NodeId } from "../../graph/require-graph.ts";
import { traceTooLarge, type Line } from "./journal.ts";
import { INLINE_SCRIPT, type Gem } from "../trace.ts";

export interface Identity {
  id: NodeId;
  gem?: Gem;
}

/** Where a command ran, in that machine's own paths with forward slashes. */
export interface TracedFolders {
  root: string;
  /** The folder of the empty files that stand in for stubbed features. */
  stubs?: string;
}

const MAX_PATHS = 300_000;
const GEM_FOLDERS = [
  /\/bundler\/gems\/(?:extensions\/[^/]+\/[^/]+\/)?([^/]+)-([\da-f]{12})\//,
  /\/(?:gems|extensions\/[^/]+\/[^/]+)\/([^/]+?)-(\d+(?:\.\w+)*)(?:-[a-z][^/]*)?\//,
];
const VENDORED_GEM = /\/ruby\/\d+\.\d+\.\d+[^/]*\/(?:bundler\/)?(?:gems|extensions)\//;
const EXTENSION = /\.(?:rb|so|bundle|dll)$/;

/** Turns the paths of one machine into the graph's ids, which are the same on every machine. */
export class NodeIds {
  private readonly standard = new Set<string>();
  private readonly loadPath = new Set<string>();
  private readonly known = new Map<string, Identity>();

  constructor(private readonly layout: TracedFolders) {
    if (layout.stubs !== undefined) this.loadPath.add(layout.stubs);
  }

  addDirectory(directory: string, isStandard: boolean): void {
    this.loadPath.add(directory);
    if (isStandard) this.standard.add(directory);
  }

  of(file: string): Identity {
    const name = this.known.get(file) ?? this.find(path.posix.normalize(file));
    if (this.known.set(file, name).size > MAX_PATHS) throw traceTooLarge(`names more than ${MAX_PATHS} paths`);
    return name;
  }

  locate({ path: file, line }: Line): Location {
    return { file: this.of(file).id, line };
  }

  private find(file: string): Identity {
    const root = path.posix.join(this.layout.root, "/");
    if (file === INLINE_SCRIPT || file.endsWith(`/${INLINE_SCRIPT}`)) return { id: INLINE_SCRIPT };
    if (file.startsWith(root) && file !== root && !VENDORED_GEM.test(file)) return { id: file.slice(root.length) };
    // An extension that is linked into Ruby has a name and no file.
    if (!/^(?:\/|[a-z]:\/)/i.test(file)) return { id: `stdlib:${file.replace(EXTENSION, "")}` };

    const directory = this.directoryOf(file);
    const installed = installedGem(file);
    const isOnLoadPath = directory !== undefined && directory.length >= (installed?.folder.length ?? 0) - 1;
    const within = isOnLoadPath ? file.slice(directory.length + 1) : offLoadPath(file, installed);
    const feature = within.replace(EXTENSION, "");
    if (isOnLoadPath && this.standard.has(directory)) return { id: `stdlib:${feature}` };
    // A gem such as json may replace a standard library. It keeps the id that the static graph gives it.
    if (isOnLoadPath && catalogFor(undefined).isStandard(feature))
      return { id: `stdlib:${feature}`, gem: installed?.gem };
    // A system's package manager installs libraries with no gem around them.
    const gem = installed?.gem ?? (isOnLoadPath ? { name: feature.replace(/\/.*/s, "") } : undefined);
    return { id: `gem:${feature}`, gem };
  }

  /** The innermost one, as a platform's folder is inside the general one. */
  private directoryOf(file: string): string | undefined {
    for (let end = file.lastIndexOf("/"); end > 0; end = file.lastIndexOf("/", end - 1)) {
      if (this.loadPath.has(file.slice(0, end))) return file.slice(0, end);
    }
    return undefined;
  }
}

interface InstalledGem {
  gem: Gem;
  folder: string;
}

function installedGem(file: string): InstalledGem | undefined {
  // RVM's own folder is gems/ruby-3.3.0, so the innermost match is the gem.
  const outer = /^.*\/gems\/ruby-\d[^/]*(?=\/)/.exec(file)?.[0] ?? "";
  for (const pattern of GEM_FOLDERS) {
    const match = pattern.exec(file.slice(outer.length));
    if (!match) continue;
    const [whole, name = "", version] = match;
    return { gem: { name, version }, folder: file.slice(0, outer.length + match.index + whole.length) };
  }
  return undefined;
}

/** A name for a gem's file that is not on the load path, such as an engine's `app` and `config`, or an executable. */
function offLoadPath(file: string, installed: InstalledGem | undefined): string {
  if (!installed) return path.posix.basename(file);
  const within = file.slice(installed.folder.length);
  return within.startsWith("lib/") ? within.slice("lib/".length) : `${installed.gem.name}/${within}`;
}
