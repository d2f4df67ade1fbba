import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/trace/amounts.ts
var KILOBYTE = 1024;
var MEGABYTE = KILOBYTE ** 2;
function amountOf(measure, value) {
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
function signedAmountOf(measure, value) {
  return (value < 0 ? "\u2212" : "+") + amountOf(measure, Math.abs(value));
}
function whole(value) {
  return Math.round(value).toLocaleString("en");
}

export {
  amountOf,
  signedAmountOf
};
