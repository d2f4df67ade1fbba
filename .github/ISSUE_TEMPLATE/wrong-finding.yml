name: Wrong or missed finding
description: require-diff reported something that Ruby contradicts, or missed something that it should report.
labels: [wrong finding]
body:
  - type: textarea
    id: output
    attributes:
      label: What require-diff said
      description: The finding as it was printed. For a missed finding, say which one you expected.
      render: text
    validations:
      required: true
  - type: textarea
    id: ruby
    attributes:
      label: What Ruby does
      description: A command and its output, such as the error that you get after following the advice.
      placeholder: |
        $ ruby -Ilib -e 'require "shop"'
        lib/shop/price.rb:3: uninitialized constant Shop::BigDecimal (NameError)
      render: console
    validations:
      required: true
  - type: textarea
    id: code
    attributes:
      label: The code
      description: A link to a public commit or pull request, or the fewest files that show it. Include any `.require-diff.yml`.
    validations:
      required: true
  - type: input
    id: run
    attributes:
      label: How you ran it
      description: The command, or the action's inputs.
      placeholder: require-diff diff --read-gems installed
    validations:
      required: true
  - type: input
    id: versions
    attributes:
      label: Versions
      placeholder: require-diff 1.0.0, Ruby 3.4.1, Rails 8.0.1
    validations:
      required: true
