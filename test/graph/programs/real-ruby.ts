import { spawnSync } from "node:child_process";

const OBSERVER = String.raw`
  root = Dir.pwd + "/"
  TracePoint.new(:script_compiled) do |point|
    path = File.expand_path(point.instruction_sequence.path)
    puts "start #{path.delete_prefix(root)}" if path.start_with?(root) && !point.eval_script
  end.enable
  Warning.define_singleton_method(:warn) do |message, **|
    puts "cycle #{$1.delete_prefix(root)}" if message =~ /circular require considered harmful - (\S+)/
  end
  failure = lambda do |error|
    place = error.backtrace_locations.find { |each| File.expand_path(each.path).start_with?(root) && each.path != "-e" }
    "#{File.expand_path(place.path).delete_prefix(root)}:#{place.lineno}" if place
  end
  begin
    require "./main"
  rescue NameError => error
    puts "raise #{failure.(error)}"
    exit
  end
  # Only classes that are loaded by now are run, so that what one autoloads does not depend on the order.
  parts = defined?(Shop) ? Shop.constants.reject { |name| Shop.autoload?(name) }.sort : []
  [[:main, -> { run_main }], *parts.map { |name| [name, -> { Shop.const_get(name).run }] }].each do |name, action|
    Process.wait(fork do
      $stdout.reopen(File::NULL) if (output = $stdout.dup)
      action.call
      output.puts "works #{name}"
    rescue NameError
      output.puts "fails #{name}"
    end)
  end
`;

/** Loads `main.rb` in real Ruby, and then runs each class that it loaded. */
export function runInRuby(dir: string) {
  const { stdout, stderr, status } = spawnSync(
    "ruby",
    ["--disable-gems", "-w", "-Ilib", "-e", `$stdout.sync = true\n${OBSERVER}`],
    { cwd: dir, encoding: "utf8" },
  );
  if (status !== 0) throw new Error(stderr);
  const said = (verb: string) =>
    stdout
      .split("\n")
      .filter((line) => line.startsWith(`${verb} `))
      .map((line) => line.slice(verb.length + 1));
  return {
    started: said("start"),
    cycles: said("cycle"),
    raised: said("raise")[0],
    works: said("works"),
    fails: said("fails"),
  };
}

const REQUIRE_EACH = String.raw`
  Dir["lib/*.rb"].each do |file|
    Process.wait(fork do
      require "./#{file}"
      puts file
    rescue NameError
    end)
  end
`;

/** The files under `lib` that load when each is the first to be required. */
export function filesThatLoadAlone(dir: string) {
  const { stdout } = spawnSync("ruby", ["--disable-gems", "-Ilib", "-e", REQUIRE_EACH], { cwd: dir, encoding: "utf8" });
  return stdout.split("\n").filter(Boolean);
}
