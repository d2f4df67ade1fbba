import type { Idioms } from "../../idioms/idiom.ts";
import { AUTOLOADING } from "./autoloading.ts";
import { CONFIGURATION } from "./configuration.ts";
import { ENVIRONMENT } from "./environment.ts";
import { INITIALIZERS } from "./initializers.ts";
import { OPTIONS } from "./options.ts";
import { PATHS } from "./paths.ts";
import { RAILTIES } from "./railties.ts";
import { ROUTES } from "./routes.ts";
import { TASKS } from "./tasks.ts";

export const RAILS: Idioms = {
  ...ENVIRONMENT,
  ...RAILTIES,
  ...CONFIGURATION,
  ...OPTIONS,
  ...PATHS,
  ...INITIALIZERS,
  ...AUTOLOADING,
  ...ROUTES,
  ...TASKS,
};
