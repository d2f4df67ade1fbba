import type { PageMeasure } from "../page-data.ts";

export function amount(value: number, unit: PageMeasure["unit"] = "count"): string {
  if (unit === "milliseconds") return value >= 1000 ? `${(value / 1000).toFixed(2)} s` : `${value.toFixed(1)} ms`;
  if (unit === "bytes")
    return value >= 2 ** 20 ? `${(value / 2 ** 20).toFixed(1)} MB` : `${Math.round(value / 1024)} kB`;
  return value.toLocaleString("en");
}

/** Shortens a path from the front, so that the file's name stays. */
export function shortName(name: string, length: number): string {
  return name.length <= length ? name : `…${name.slice(name.length - length + 1)}`;
}
