import type { Measure } from "../config/config.ts";

const KILOBYTE = 1024;
const MEGABYTE = KILOBYTE ** 2;

export function amountOf(measure: Measure | "time", value: number): string {
  switch (measure) {
    case "files":
      return `${whole(value)} ${value === 1 ? "file" : "files"}`;
    case "allocations":
      return `${whole(value)} ${value === 1 ? "object" : "objects"}`;
    case "memory":
      return value < MEGABYTE ? `${whole(value / KILOBYTE)} KB` : `${(value / MEGABYTE).toFixed(1)} MB`;
    case "time":
      return `${value < 10 && !Number.isInteger(value) ? value.toFixed(1) : whole(value)} ms`;
  }
}

export function signedAmountOf(measure: Measure | "time", value: number): string {
  return (value < 0 ? "−" : "+") + amountOf(measure, Math.abs(value));
}

function whole(value: number): string {
  return Math.round(value).toLocaleString("en");
}
