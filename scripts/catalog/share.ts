/** What one feature itself adds to a process, on one Ruby. */
export interface Share {
  constants: string[];
  /** Those of its constants that come from another library, which is the one to require for them. */
  borrowed: string[];
  globals: string[];
  /** On modules that it did not create. */
  methods: string[];
  /** On modules that it created, each with whether that is a class. */
  ownMethods: Map<string, boolean>;
  loads: string[];
  hasEffect: boolean;
  builtIn: boolean;
}

/** Whether a feature defines no names at all. */
export function isBare({ constants, globals, methods }: Pick<Share, "constants" | "globals" | "methods">): boolean {
  return constants.length + globals.length + methods.length === 0;
}
