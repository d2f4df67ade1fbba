/** A program that loads files in each way that Ruby has, with the outline of its trace. */
export const EVERY_MEANS = {
  "boot.rb": `require "a"
require_relative "lib/b"
load "#{__dir__}/lib/c.rb"
autoload :D, "d"
D.name
Module.new.module_eval(File.read("#{__dir__}/lib/e.rb"), "#{__dir__}/lib/e.rb")
Kernel.require "f"
begin; require "bad"; rescue RuntimeError; end
begin; require "absent"; rescue LoadError; end
load "#{__dir__}/lib/c.rb", true
%w[g].each(&method(:require))
`,
  "lib/a.rb": 'require "a/inner"\n',
  "lib/a/inner.rb": '\nrequire_relative "../a"\n',
  "lib/b.rb": 'class B\n  class_eval "def generated; end", __FILE__, __LINE__\nend\n',
  "lib/c.rb": "nil\n",
  "lib/d.rb": "module D; end\n",
  "lib/e.rb": 'require "e/inner"\n',
  "lib/e/inner.rb": "nil\n",
  "lib/f.rb": "nil\n",
  "lib/bad.rb": 'raise "bad"\n',
  "lib/g.rb": "nil\n",
};

export const EVERY_MEANS_OUTLINE = [
  "lib/a.rb require boot.rb:1",
  "  lib/a/inner.rb require lib/a.rb:1",
  "lib/b.rb require_relative boot.rb:2",
  "lib/c.rb load boot.rb:3",
  "lib/d.rb require boot.rb:5",
  "lib/e.rb eval boot.rb:6",
  "  lib/e/inner.rb require lib/e.rb:1",
  "lib/f.rb require boot.rb:7",
  "lib/bad.rb require boot.rb:8 unfinished",
  "lib/c.rb load boot.rb:10",
  "lib/g.rb require boot.rb:11",
];

export const EVERY_MEANS_CYCLE = [
  { file: "lib/a.rb", line: 1 },
  { file: "lib/a/inner.rb", line: 2 },
];
