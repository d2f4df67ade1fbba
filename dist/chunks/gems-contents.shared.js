import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  FileTooLarge
} from "./git-revision.shared.js";
import {
  once
} from "./collections.shared.js";

// src/gems/contents.ts
import fs2 from "node:fs";
import path from "node:path";

// src/gems/read-files.ts
import fs from "node:fs";
var MAX_TEXT_BYTES = 4 * 2 ** 20;
async function readText(revision, file) {
  if (!isRegularFile(revision.files.get(file))) return void 0;
  try {
    return new TextDecoder().decode(await revision.read(file, MAX_TEXT_BYTES));
  } catch (error) {
    if (error instanceof FileTooLarge) return void 0;
    throw error;
  }
}
function readTextOnDisk(file) {
  try {
    const stats = fs.statSync(file);
    return stats.isFile() && stats.size <= MAX_TEXT_BYTES ? fs.readFileSync(file, "utf8") : void 0;
  } catch {
    return void 0;
  }
}
function isRegularFile(file) {
  return file?.type === "file" || file?.type === "executable";
}
function entriesOf(folder) {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

// src/gems/contents.ts
function contentsOfFolder(folder) {
  const paths = once(() => listFiles(folder, "").sort());
  const listed = once(() => new Set(paths()));
  return {
    get paths() {
      return paths();
    },
    read(file, maxBytes = Infinity) {
      if (!listed().has(file)) throw new Error(`${folder} has no file ${file}`);
      const location = path.join(folder, file);
      const { size } = fs2.statSync(location);
      if (size > maxBytes) throw new FileTooLarge(file, size);
      return fs2.readFileSync(location);
    }
  };
}
function contentsInMemory(files) {
  return {
    paths: [...files.keys()].sort(),
    read(file, maxBytes = Infinity) {
      const bytes = files.get(file);
      if (bytes === void 0) throw new Error(`The gem has no file ${file}`);
      if (typeof bytes === "number") throw new FileTooLarge(file, bytes);
      if (bytes.length > maxBytes) throw new FileTooLarge(file, bytes.length);
      return bytes;
    }
  };
}
function contentsOfSubfolder(contents, folder) {
  if (folder === ".") return contents;
  const prefix = `${folder}/`;
  return {
    paths: contents.paths.filter((file) => file.startsWith(prefix)).map((file) => file.slice(prefix.length)),
    read: (file, maxBytes) => contents.read(prefix + file, maxBytes)
  };
}
function listFiles(root, prefix) {
  return entriesOf(path.join(root, prefix)).flatMap((entry) => {
    if (entry.isDirectory()) return entry.name === ".git" ? [] : listFiles(root, `${prefix}${entry.name}/`);
    const file = prefix + entry.name;
    return entry.isFile() || entry.isSymbolicLink() && leadsToFileIn(root, file) ? file : [];
  });
}
function leadsToFileIn(root, link) {
  try {
    const target = fs2.realpathSync(path.join(root, link));
    return target.startsWith(fs2.realpathSync(root) + path.sep) && fs2.statSync(target).isFile();
  } catch {
    return false;
  }
}

export {
  MAX_TEXT_BYTES,
  readText,
  readTextOnDisk,
  isRegularFile,
  entriesOf,
  contentsOfFolder,
  contentsInMemory,
  contentsOfSubfolder
};
