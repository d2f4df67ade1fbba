import type { AddedMethod } from "./catalog.ts";

/** A method of one of these can be called on objects of all kinds. */
export const UNIVERSAL_OWNERS = ["Object", "Kernel", "Enumerable"];

/** Reads Ruby's notation for a method: `Time.parse`, `Time#iso8601`. */
export function parseMethod(key: string): AddedMethod {
  const separator = key.search(/[#.]/);
  return { owner: key.slice(0, separator), name: key.slice(separator + 1), singleton: key[separator] === "." };
}

/** The library that a feature is part of: `csv` for `csv/row`, and `net/ftp` for `net/ftp/version`. */
export function libraryOf(feature: string): string {
  return feature.split("/", /^(net|io)\//.test(feature) ? 2 : 1).join("/");
}

/** Whether a feature is named after a constant, as `net/http` is after `Net::HTTP`. */
export function isFeatureNamedAfter(feature: string, constant: string): boolean {
  const plain = (name: string): string => name.replace(/[-_]/g, "").toLowerCase();
  return plain(feature) === plain(constant.replaceAll("::", "/"));
}
