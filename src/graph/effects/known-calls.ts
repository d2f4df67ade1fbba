const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** Macros that give a module methods or constants, and do nothing else. */
export const DECLARATIONS = words(`attr attr_reader attr_writer attr_accessor attr_internal alias_method define_method
  private public protected module_function private_constant private_class_method public_class_method ruby2_keywords
  deprecate_constant delegate def_delegator def_delegators mattr_accessor mattr_reader mattr_writer cattr_accessor
  cattr_reader cattr_writer class_attribute eager_autoload autoload_under autoload_at using`);

/** Macros that change no module but their receiver. */
export const SELF_CONTAINED = words(`include prepend extend undef_method remove_method class_eval module_eval
  instance_eval freeze included prepended class_methods const_set define_singleton_method delegate_missing_to refine`);

/** Methods that only run their block. */
export const LOOPS = words("each each_pair each_key each_value each_with_index times tap");

/** Methods that return a new object, so that changing the result does not change the receiver. */
export const COPIES = words("new dup clone merge + keys to_s name");

/** Ruby's classes whose `new` opens a file or a socket, or starts a thread. */
export const LIVE_OBJECTS = /^(File|IO|Dir|Thread|Ractor|TracePoint|Tempfile|Logger|PStore|\w*(Socket|Server))$/;

/** Classes whose `new` or `define` makes a class, and runs its block as the body. */
export const CLASS_MAKERS = words("Class Module Struct Data");

/** Classes whose `new` keeps its block for later. */
export const BLOCK_KEEPERS = words("Proc Hash Enumerator");

/** What Ruby calls on a module when it is mixed in. */
export const MIXIN_HOOKS = [...words("included extended prepended append_features extend_object prepend_features")];

const QUERIES = words(`new freeze dup [] + - * / % ** | & == != === < <= > >= =~ ! map each_with_object then select
  reject keys values merge invert join split sort to_a to_h to_s to_i to_sym to_set flatten compact union escape name
  dirname expand_path __dir__ fetch lambda proc instance_method method instance_methods singleton_class ancestors size
  first last chr pack`);

/** Whether Ruby's methods of this name only compute a value. */
export function isQuery(name: string): boolean {
  return QUERIES.has(name) || LOOPS.has(name) || name.endsWith("?");
}

/** Whether a method of this name is likely to change its receiver, and nothing else. */
export function isSetter(name: string): boolean {
  return /^(\[\]=|<<|[a-z_]+[=!])$/.test(name);
}
