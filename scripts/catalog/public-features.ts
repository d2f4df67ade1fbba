import picomatch from "picomatch";

/** Gems that are installed with Ruby but are programs to run, which a project declares like any other gem. */
export const TOOLS = "debug minitest power_assert rake rbs repl_type_completor test-unit typeprof".split(" ");

/** Files that are on the load path, but that no program requires by these names. */
export const isStray = picomatch(["rubygems_plugin", "*-{linux,darwin}*/**"]);

/** The files that a library documents for users to require. Every other file is counted as part of whatever loads it. */
export const isPublicStandardFeature = picomatch(
  [
    "*",
    "{bigdecimal,io,net,random,rbconfig,rinda,syslog,yaml}/*",
    "cgi/{cookie,escape,session,session/pstore,util}",
    "digest/{bubblebabble,md5,rmd160,sha1,sha2}",
    "drb/{acl,drb,observer,ssl,timeridconv,unix}",
    "erb/{escape,util}",
    "fiddle/{import,types}",
    "io/console/size",
    "json/add/*",
    "net/http/status",
    "objspace/trace",
    "optparse/*",
    "psych/y",
    "racc/parser",
    "rexml/{document,parsers/pullparser,parsers/sax2parser,sax2listener,streamlistener}",
    "rubygems/{command,dependency_installer,installer,package,requirement,specification,user_interaction,version}",
  ],
  { ignore: ["bundled_gems", "date_core", "encdb", "syslog_ext"] },
);

export const isPublicActiveSupportFeature = picomatch(
  ["active_support", "active_support/*", "active_support/core_ext/**", "active_support/{inflector,json,values}/*"],
  // These act on a Rails application or a test run, so requiring them in a fresh process shows little of what they do.
  { ignore: ["active_support/{railtie,i18n_railtie,test_case}"] },
);
