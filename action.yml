name: require-diff
description: Shows what a pull request changes in a Ruby project's require graph, and fails on a forbidden dependency.
branding:
  icon: git-pull-request
  color: red

inputs:
  comment:
    description: >-
      When to create the comment: `auto` (for any finding, and nearly any change in what loads), `notable` (for a new
      warning or error, or when an older file, a library or a gem starts or stops loading in production), `always`,
      `on-failure` or `never`. Unless it is `never`, a comment that already exists is kept up to date.
    default: auto
  fail-on:
    description: "The least severe new finding that fails the step: `error`, `warning` or `never`."
    default: error
  accept-label:
    description: >-
      The label that a maintainer adds to accept a pull request's forbidden dependencies, exceeded budgets and boot
      failures. They are still shown, but do not fail the step.
  suggestions:
    description: Whether to post review suggestions that delete an unused require or add a missing one.
    default: "false"
  working-directory:
    description: The folder to analyse, relative to the workspace. By default, the workspace itself.
  config:
    description: The configuration file, relative to `working-directory`. By default, `.require-diff.yml` if there is one.
  comment-key:
    description: >-
      A name for this job's comment, shown in its title, so that several jobs on one pull request each keep their own.
      By default, `working-directory`.
  entries:
    description: The entries to analyse, one on each line, in place of those that are configured or detected.
  share:
    description: >-
      Which job of a matrix this is, such as `2/3`. A share only saves its report. A last job merges the shares through
      `reports`, comments, and passes or fails.
  reports:
    description: >-
      A folder of saved reports to publish in place of an analysis: the shares of a matrix, or the report of a fork's
      pull request in a `workflow_run` workflow. No checkout is needed.
  read-gems:
    description: >-
      Whether to follow requires into gems: `off`, `installed` for those on the runner or in `vendor/cache`, or
      `download` to fetch the rest from the sources that the base names. None of a gem's code is run.
    default: installed
  cache-dir:
    description: >-
      A folder in which to keep parsed files, downloaded gems and traced gems between runs, for `actions/cache`. It is
      ignored if the repository tracks anything there. By default nothing is kept.
  trace:
    description: >-
      Shell commands to run at the base and at the head, one on each line, such as `bin/rails runner 1`. What they
      really load is added to the report. This runs the pull request's code, in a container unless `engine` is `host`.
  setup:
    description: >-
      A shell command that prepares each revision for `trace`. It has network access. By default, `bundle install` if
      there is a `Gemfile` or `gems.rb`.
  stub:
    description: Features to replace with empty files in a trace, one on each line, for libraries that cannot be installed.
  engine:
    description: >-
      Where to trace: `docker`, `podman`, or `host` for the runner itself, with no isolation. By default, the first of
      `docker` and `podman` that answers.
  image:
    description: The image to trace in. By default, the official `ruby` image of the project's version.
  trace-copy:
    description: >-
      Untracked files or folders to copy from the workspace into both revisions before `setup`, one on each line, such
      as `config/database.yml`. Paths are relative to `working-directory`. The pull request's code can read them.
  trace-env:
    description: >-
      The variables that `setup` and `trace` get, one on each line: `NAME=value`, or `NAME` to pass one on. The pull
      request's code can read them.
  trace-network:
    description: >-
      The container network that `setup` and `trace` join, such as `host` to reach a database. By default `setup` gets
      the engine's usual network, and `trace` gets none.
  trace-timeout:
    description: The seconds after which a traced boot is stopped. By default, 120.
  trace-required:
    description: >-
      Whether the step fails when a trace cannot be compared, for example because the base does not boot. Otherwise that
      is a warning.
    default: "false"
  token:
    description: The token with which to comment, and to fetch from git if the checkout kept no credentials.
    default: ${{ github.token }}

outputs:
  errors:
    description: The number of new errors, leaving out those accepted by label.
  warnings:
    description: The number of new warnings.
  added:
    description: The number of files that an existing entry or a traced command now loads and did not before.
  removed:
    description: The number of files that a remaining entry or a traced command no longer loads.
  report:
    description: The path of the whole report as JSON. This is the file that `reports` reads.
  html:
    description: The path of the report as one self-contained page, to upload as an artifact.

runs:
  using: node24
  main: dist/action.js
