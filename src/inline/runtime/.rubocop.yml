inherit_from: ../../../.rubocop.yml

# A packed script needs Ruby 2.7, for `ruby2_keywords` and `const_source_location`.
AllCops:
  TargetRubyVersion: 2.7
