import { bootOnHost } from "../../../src/trace/run/host.ts";
import type { RunOptions } from "../../../src/trace/run/runner.ts";
import { eachLoad, type Trace, type TracedLoad } from "../../../src/trace/trace.ts";
import { scratchFolder, writeFiles, type Files } from "../../support/repository.ts";

export function folderWith(files: Files) {
  const folder = scratchFolder();
  writeFiles(folder, files);
  return folder;
}

/** Traces a command in a new folder, with this machine's Ruby. */
export function traceOf(files: Files, command = "ruby -Ilib boot.rb", options: RunOptions = {}) {
  return bootOnHost(folderWith(files), "", options)(command);
}

export function loadOf(trace: Trace, id: string) {
  const found = [...eachLoad(trace.processes)].find((load) => load.id === id);
  if (!found) throw new Error(`${id} is not in the trace. ${trace.failure?.message ?? ""}`);
  return found;
}

/** The loads below the scripts, one on each line and indented, as "ID KIND FILE:LINE". */
export function outline(trace: Trace, isShown = (load: TracedLoad) => !load.id.includes(":")) {
  const lines = (load: TracedLoad, indent: string): string[] => {
    if (load.kind === "main" || !isShown(load)) return load.children.flatMap((child) => lines(child, indent));
    const line = [load.id, load.kind, load.by && `${load.by.file}:${load.by.line}`, load.unfinished && "unfinished"];
    return [indent + line.filter(Boolean).join(" "), ...load.children.flatMap((child) => lines(child, `${indent}  `))];
  };
  return trace.processes.flatMap((process) => lines(process, ""));
}
