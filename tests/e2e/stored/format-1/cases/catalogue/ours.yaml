format: 1
clauses: [9.4.2.6]
requirements:
  ours: {level: should, summary: Aliases are short.}
readings:
  house-rule: {point: The text allows long aliases., reading: We do not.}
