# Left out: swappable parameters, since pairs of vertices and of ends are the subject; and the C11
# Annex K functions, which glibc does not have.
Checks: >
  bugprone-*, cert-*, clang-analyzer-*, misc-*, performance-*, portability-*,
  -bugprone-easily-swappable-parameters,
  -clang-analyzer-security.insecureAPI.DeprecatedOrUnsafeBufferHandling
WarningsAsErrors: '*'
HeaderFilterRegex: '(boxicity\.h(pp)?|tests/.*)$'
CheckOptions:
  - key: misc-non-private-member-variables-in-classes.IgnoreClassesWithAllMemberVariablesBeingPublic
    value: true
