import type { Files } from "../support/repository.ts";

/** Each runs as `ruby -Ilib main.rb`. `prints` is what Ruby prints for it, with the project's folder as ROOT. */
export interface Program {
  files: Files;
  prints: string;
  status?: number;
  /** For `--include`. */
  include?: string;
}

const ruby = String.raw;

export const PROGRAMS: Record<string, Program> = {
  "runs a file once, however it is spelt": {
    files: {
      "main.rb": ruby`p [require("a"), require("a.rb"), require_relative("lib/a"), Kernel.require("a")]
p require(File.expand_path("lib/../lib/a", __dir__))`,
      "lib/a.rb": "puts :a",
    },
    prints: "a\n[true, false, false, false]\nfalse\n",
  },
  "runs a file only when it is asked for": {
    files: {
      "main.rb": ruby`def later = require("a")
def never = require_relative("lib/b")
autoload :C, "c"
module Shop
  autoload :D, File.join(__dir__, "lib/d")
end
require "b" if ARGV.any?
puts :start
later
p Object.autoload?(:C), C, Shop::D, Object.autoload?(:C)`,
      "lib/a.rb": "puts :a",
      "lib/b.rb": "puts :b",
      "lib/c.rb": "puts :c\nclass C; end",
      "lib/d.rb": "puts :d\nmodule Shop; D = 4; end",
    },
    prints: 'start\na\nc\nd\n"c"\nC\n4\nnil\n',
  },
  "lets a required file open the constant that would autoload it": {
    files: {
      "main.rb": '$VERBOSE = true\nautoload :A, "a"\nrequire "a"\np A::B',
      "lib/a.rb": "p defined?(A)\nclass A; B = 1; end",
    },
    prints: "nil\n1\n",
  },
  "runs a file each time that it is loaded": {
    files: {
      "main.rb": 'p load("a.rb"), load("./lib/a.rb"), require("a")\nload "b.rb", true\np defined?(B)',
      "lib/a.rb": "puts :a",
      "lib/b.rb": "B = 1\ndef b = B\np b",
    },
    prints: "a\na\na\ntrue\ntrue\ntrue\n1\nnil\n",
  },
  "skips a file that is still loading": {
    files: {
      "main.rb": 'require "a"',
      "lib/a.rb": 'require "b"\nA = 1\nputs :a',
      "lib/b.rb": 'p require("a"), defined?(A)',
    },
    prints: "false\nnil\na\n",
  },
  "runs a file again after it has failed": {
    files: {
      "main.rb": 'begin\n  require "a"\nrescue RuntimeError\n  $ready = true\nend\np require("a")',
      "lib/a.rb": "puts :a\nraise unless $ready",
    },
    prints: "a\na\ntrue\n",
  },
  "makes a thread wait for a file that another is loading": {
    files: {
      "main.rb": ruby`autoload :B, "b"
p Array.new(4) { Thread.new { require "a"; [A, B.ready] } }.map(&:value).uniq`,
      "lib/a.rb": "puts :a\nsleep 0.05\nA = 1",
      "lib/b.rb": "class B\n  sleep 0.05\n  def self.ready = 2\nend",
    },
    prints: "a\n[[1, 2]]\n",
  },
  "keeps top-level locals and refinements apart": {
    files: {
      "main.rb": 'mine = 1\nrequire "a"\np local_variables, mine, self, ("a".shout rescue :unrefined)',
      "lib/a.rb":
        'p defined?(mine)\nmine = theirs = 2\nusing Module.new { refine(String) { def shout = upcase } }\np "a".shout',
    },
    prints: 'nil\n"A"\n[:mine]\n1\nmain\n:unrefined\n',
  },
  "defines top-level methods privately, and stops a file at its return": {
    files: {
      "main.rb": 'require "a"\np Object.private_method_defined?(:helper), Module.nesting',
      "lib/a.rb": "def helper; end\nat_exit { puts :exit }\nreturn\nputs :unreached",
    },
    prints: "true\n[]\nexit\n",
  },
  "obeys each file's magic comments": {
    files: {
      "main.rb": '# frozen_string_literal: true\nrequire "a"\nrequire "b"\nrequire "c"\np "".frozen?',
      "lib/a.rb": '# frozen_string_literal: false\np "".frozen?, __ENCODING__',
      "lib/b.rb": Buffer.from('# encoding: iso-8859-1\np "\xe9".bytes, __ENCODING__\n', "latin1"),
      "lib/c.rb": '\ufeff# frozen_string_literal: true\r\np "".frozen?, <<A\r\nb\r\nA\r\n',
    },
    prints: 'false\n#<Encoding:UTF-8>\n[233]\n#<Encoding:ISO-8859-1>\ntrue\n"b\\n"\ntrue\n',
  },
  "keeps files and lines in backtraces": {
    files: {
      "main.rb": ruby`begin
  require_relative "lib/a"
rescue => e
  puts e.backtrace.map { |line| line[/.*:\d+/] }.grep(/\A#{__dir__}\//).uniq
end
p method(:fails).source_location`,
      "lib/a.rb": '\n\ndef fails\n  raise "no"\nend\nfails',
    },
    prints: 'ROOT/lib/a.rb:4\nROOT/lib/a.rb:6\nROOT/main.rb:2\n["ROOT/lib/a.rb", 3]\n',
  },
  "gives the entry its data and its name": {
    files: {
      "main.rb":
        'require "a"\ntext = <<~TEXT\n__END__\nTEXT\np __FILE__ == $0, text, DATA.read\nexit 3\n__END__\nmine é\n',
      "lib/a.rb": "p __FILE__ == $0, File.read(__FILE__).split(/^__END__\\n/).last\n__END__\ntheirs\n",
    },
    prints: 'false\n"theirs\\n"\ntrue\n"__END__\\n"\n"mine é\\n"\n',
    status: 3,
  },
  "finds the data past a shift and a string that look like its marker": {
    files: { "main.rb": 'BIT = 1\np 1 <<BIT, "<<EOS"\np DATA.read\n__END__\ndata\n' },
    prints: '2\n"<<EOS"\n"data\\n"\n',
  },
  "has no data where the entry has none": {
    files: { "main.rb": 'require "a"\np defined?(DATA)', "lib/a.rb": "__END__\ntheirs\n" },
    prints: "nil\n",
  },
  "carries text that looks like the script's own": {
    files: {
      "main.rb": "require_relative 'lib/a \"#{b}\" é'",
      'lib/a "#{b}" é.rb': "puts <<'END_OF_FILE'\n#{1} \\n\nEND_OF_FILE\nputs File.basename(__FILE__)",
    },
    prints: '#{1} \\n\na "#{b}" é.rb\n',
  },
  "leaves the standard library and absent files to Ruby": {
    files: {
      "main.rb": ruby`require "json"
puts [1].to_json
[-> { require "absent" }, -> { require_relative "absent" }].each do |attempt|
  attempt.call
rescue LoadError => e
  puts e.message
end`,
    },
    prints: "[1]\ncannot load such file -- absent\ncannot load such file -- ROOT/absent\n",
  },
  "follows changes of the load path": {
    files: {
      "main.rb": '$LOAD_PATH.unshift File.expand_path("vendor", __dir__)\nrequire "a"',
      "lib/a.rb": "puts :lib",
      "vendor/a.rb": "puts :vendor",
    },
    prints: "vendor\n",
  },
  "requires the files of a folder": {
    files: {
      "main.rb": 'Dir[File.join(__dir__, "lib/plugins/**/*.rb")].sort.each { |file| require file }',
      "lib/plugins/b.rb": "puts :b",
      "lib/plugins/a/c.rb": "puts :c",
    },
    prints: "c\nb\n",
  },
  "serves a computed name from the included files": {
    files: {
      "main.rb": 'require "plugins/#{ENV.fetch("PLUGIN", "a")}"',
      "lib/plugins/a.rb": 'require "b"',
      "lib/b.rb": "puts :b",
    },
    include: "lib/plugins/*",
    prints: "b\n",
  },
  "reads included data beside the code": {
    files: {
      "main.rb": ruby`require "pathname"
require "yaml"
data = File.join(__dir__, "data")
p File.exist?("#{data}/a.yml"), File.exist?("#{data}/c"), File.directory?(data), Dir.children(data).sort
p YAML.load_file("#{data}/a.yml").to_a, File.readlines("#{data}/a.yml", chomp: true), Pathname(data).join("a.yml").read
p File.binread("#{data}/b.bin").bytes, File.open("#{data}/a.yml", &:gets), Dir.glob("*.bin", base: data)`,
      "data/a.yml": "a: 1\n",
      "data/b.bin": Buffer.from([0, 255, 13]),
    },
    include: "data/**",
    prints:
      'true\nfalse\ntrue\n["a.yml", "b.bin"]\n[["a", 1]]\n["a: 1"]\n"a: 1\\n"\n[0, 255, 13]\n"a: 1\\n"\n["b.bin"]\n',
  },
  "leaves real files as they are": {
    files: {
      "main.rb": ruby`require "tmpdir"
Dir.mktmpdir do |dir|
  File.open("#{dir}/a.rb", "w", perm: 0o600) { |file| file.puts 'require_relative "b"' }
  File.write("#{dir}/b.rb", "puts :b")
  require "#{dir}/a"
  p Dir.glob("*.rb", base: dir), File.read("#{dir}/b.rb", 4, mode: "rb"), File.foreach("#{dir}/b.rb").to_a
  Dir.glob("#{dir}/b*") { |file| puts File.basename(file) }
end`,
    },
    prints: 'b\n["a.rb", "b.rb"]\n"puts"\n["puts :b"]\nb.rb\n',
  },
  "goes on working once Bundler is set up": {
    files: {
      "main.rb": 'require "bundler/inline"\ngemfile { source "file:///absent" }\nrequire "a"',
      "lib/a.rb": 'require_relative "b"',
      "lib/b.rb": "puts :b",
    },
    prints: "b\n",
  },
  "serves Zeitwerk": {
    files: {
      "main.rb": ruby`require "zeitwerk"
module Shop; end
loader = Zeitwerk::Loader.new
loader.push_dir("#{__dir__}/lib/shop", namespace: Shop)
loader.setup
p Shop::Web::Page, Shop::Order::Line
loader.eager_load`,
      "lib/shop/web/page.rb": "class Shop::Web::Page; end",
      "lib/shop/order.rb": "class Shop::Order; end",
      "lib/shop/order/line.rb": "class Shop::Order::Line; end",
      "lib/shop/last.rb": "module Shop::Last; end\nputs :last",
    },
    prints: "Shop::Web::Page\nShop::Order::Line\nlast\n",
  },
};
