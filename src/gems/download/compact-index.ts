import { isWellNamed, type Release } from "../release.ts";
import { satisfies } from "../versions.ts";

/**
 * The releases in a source's `/info/NAME` that run on Linux, and on some patch release of `ruby` (MAJOR.MINOR).
 * A line reads `1.16.0-x86_64-linux racc:~> 1.4|checksum:0a1b…,ruby:< 3.4.dev&>= 3.0`.
 */
export function releasesInIndex(name: string, info: string, ruby: string | undefined): Release[] {
  return info.split("\n").flatMap((line) => {
    const [, version = "", platform = "ruby", rest = ""] = /^([^- ]+)(?:-(\S+))? [^|]*\|?(.*)/.exec(line) ?? [];
    const field = (key: string): string | undefined => new RegExp(`(?:^|,)${key}:([^,]+)`).exec(rest)?.[1]?.trim();
    const release = { name, version, platform, checksum: field("checksum") };
    const requiredRuby = field("ruby")?.split("&") ?? [];
    const runs = ruby === undefined || [ruby, `${ruby}.99`].some((patch) => satisfies(patch, requiredRuby));
    return runs && /^ruby$|linux/.test(platform) && isWellNamed(release) ? release : [];
  });
}
