const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** Macros that add methods. If the names are written out, their uses are tracked, like those of `def`. */
export const METHOD_MAKERS = words("attr attr_reader attr_writer attr_accessor alias_method");

/** With no arguments, these only apply to the definitions below them. */
export const VISIBILITIES = words("private public protected module_function");

/** Macros that change no module but their receiver, and that do not run their block. */
export const DECLARATIONS = words(`define_method define_singleton_method undef_method remove_method const_set freeze
  instance_variable_set private_constant deprecate_constant private_class_method public_class_method ruby2_keywords refine def_delegator
  def_delegators delegate delegate_missing_to attr_internal mattr_accessor mattr_reader mattr_writer cattr_accessor
  cattr_reader cattr_writer class_attribute eager_autoload autoload_under autoload_at included prepended class_methods`);

/** What Ruby calls on a module when it is mixed in. */
export const MIXIN_HOOKS = new Map([
  ["include", ["append_features", "included"]],
  ["prepend", ["prepend_features", "prepended"]],
  ["extend", ["extend_object", "extended"]],
]);

/** Methods that only run their block. */
export const LOOPS = words("each each_pair each_key each_value each_with_index times");

/** Methods that return a new object, so that changing the result does not change the receiver. */
export const COPIES = words("new dup clone map select reject merge invert keys values split flatten compact sort + -");

/** Ruby's classes whose `new` opens a file or a socket, or starts a thread. */
export const LIVE_OBJECTS = /^(File|IO|Dir|Thread|Ractor|TracePoint|Tempfile|Logger|PStore|\w*(Socket|Server))$/;

/** Classes whose `new` or `define` makes a class, and runs its block as the body. */
export const CLASS_MAKERS = words("Class Module Struct Data");

/** Classes whose `new` keeps its block for later. */
export const BLOCK_KEEPERS = words("Proc Hash Enumerator");

const QUERIES =
  words(`freeze * / % ** | & == != === < <= > >= =~ ! -@ join to_a to_h to_s to_i to_sym to_set union escape
  name dirname expand_path __dir__ instance_method method instance_methods ancestors size first last chr pack`);

/**
 * Whether Ruby's methods of this name only compute a value. `[]` and `fetch` are not among them: a hash's default block
 * may store the key, and `ENV.fetch` may be there to raise.
 */
export function isQuery(name: string): boolean {
  return QUERIES.has(name) || COPIES.has(name) || name.endsWith("?");
}

/** Whether Ruby's methods of this name read or change their receiver, and nothing else. */
export function isAccessor(name: string): boolean {
  return /^(\[\]=?|<<|fetch|freeze|[a-z_]+[=!])$/.test(name);
}

const PROTOCOLS = words(`initialize method_missing const_missing inherited included each call coerce succ read write
  to_a to_ary to_h to_hash to_i to_int to_f to_r to_c to_str to_sym to_io to_path to_proc to_regexp to_json to_yaml
  deconstruct deconstruct_keys marshal_dump marshal_load _dump _load encode_with init_with pretty_print`);

/** Whether Ruby or a library calls methods of this name by itself, as `[*list]` calls `to_a` and `sum` calls `+`. */
export function isCalledByRuby(name: string): boolean {
  return PROTOCOLS.has(name) || /^\W/.test(name);
}
