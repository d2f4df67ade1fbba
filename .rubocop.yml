# For the Ruby that ships, which runs inside users' programs on whatever Ruby they have.
AllCops:
  TargetRubyVersion: 2.6
  NewCops: disable
  SuggestExtensions: false

Metrics:
  Enabled: false

Style/StringLiterals:
  EnforcedStyle: double_quotes

Style/StringLiteralsInInterpolation:
  EnforcedStyle: double_quotes
