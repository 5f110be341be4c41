format: 1
clauses: "*"
requirements:
  served:
    level: shall
    summary: The document that the server serves is one that this clause would accept.
