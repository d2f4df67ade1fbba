# frozen_string_literal: true

# The probe records what a Ruby process loads, on Ruby 2.7 and later:
#
#   Hooks hears Ruby's events, Tracer turns them into loads, and Recorder writes those to the Journal.
#
# It is injected through RUBYOPT and requires nothing. A default gem that loads this early can make Bundler abort, and
# any require would show in $LOADED_FEATURES. So run/probe-folder.ts joins the files of this folder into one, with this
# file last. Beside that file, `root` names the project's folder, and `journal` receives the records.
module RequireDiffProbe
  # Saved before the program starts, because programs may replace the file system and the clock with fakes.
  File = ::File
  CLOCK = Process.method(:clock_gettime)

  Hooks.new(Tracer.new(__dir__)).install
end

Object.__send__(:remove_const, :RequireDiffProbe)
