format: 1
known-failures:
  "*/ours/*/long": Not built yet
