import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  GemProblem
} from "./gems-versions.shared.js";
import {
  remember
} from "./collections.shared.js";

// src/gems/archives.ts
import { createHash } from "node:crypto";
var Archives = class {
  opened = /* @__PURE__ */ new Map();
  open(bytes) {
    const checksum = createHash("sha256").update(bytes).digest("hex");
    return remember(this.opened, checksum, () => unpack(bytes, checksum));
  }
};
function mismatchOf(archive, { name, version, checksum }) {
  if (checksum !== void 0 && checksum !== archive.checksum) return new GemProblem("does not match its checksum");
  if (name !== archive.name || version !== archive.version) return new GemProblem("has the archive of another gem");
  return void 0;
}
async function unpack(bytes, checksum) {
  const { unpackGem } = await import("./gems-unpack.js");
  return { ...await unpackGem(bytes), checksum };
}

export {
  Archives,
  mismatchOf
};
