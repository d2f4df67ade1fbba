import fs from "node:fs";
import { parse } from "yaml";

export const METADATA = parse(fs.readFileSync("action.yml", "utf8"));
