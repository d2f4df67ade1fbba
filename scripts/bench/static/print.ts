import os from "node:os";
import type { Measurement } from "./measure.ts";
import { ROWS } from "./rows.ts";

/** A Markdown table. A target appears only if the row that it is measured against was run too. */
export function printResults(results: ReadonlyMap<string, Measurement>): void {
  const header = ["row", "work", "time", "CPU", "memory", "against its target"];
  const rows = [...results].map(([name, result]) => [
    name,
    ROWS[name]?.about ?? "",
    `${result.seconds.toFixed(2)} s`,
    `${result.cpuSeconds.toFixed(2)} s`,
    `${result.megabytes.toFixed(0)} MB`,
    verdictsOn(name, result, results).join("; "),
  ]);
  const widths = header.map((title, column) => Math.max(title.length, ...rows.map((row) => row[column]?.length ?? 0)));
  for (const row of [header, widths.map((width) => "-".repeat(width)), ...rows]) {
    console.log(`| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(" | ")} |`);
  }
  console.log(`\n${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, ${os.type()}, Node ${process.version}.`);
}

function verdictsOn(name: string, result: Measurement, results: ReadonlyMap<string, Measurement>): string[] {
  const { time = {}, cpu = {}, maxMegabytes } = ROWS[name] ?? {};
  const ratios = (limits: Record<string, number>, amount: keyof Measurement, suffix: string): string[] =>
    Object.entries(limits).flatMap(([other, limit]) => {
      const yardstick = results.get(other)?.[amount];
      if (yardstick === undefined) return [];
      const ratio = result[amount] / yardstick;
      return [`${ratio.toFixed(2)} × ${other}${suffix} ${verdict(ratio, limit)}`];
    });
  return [
    ...ratios(time, "seconds", ""),
    ...ratios(cpu, "cpuSeconds", " in CPU"),
    ...(maxMegabytes ? [`MB ${verdict(result.megabytes, maxMegabytes)}`] : []),
  ];
}

function verdict(value: number, limit: number): string {
  return value <= limit ? `(within ${limit})` : `(**over** ${limit})`;
}
