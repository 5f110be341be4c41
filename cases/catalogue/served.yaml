format: 1
clauses: [7.5.2.6, 9.2.2.6, 9.3.2, 9.4.2.6, 10.4.2.6]
requirements:
  served:
    level: shall
    summary: The document that the server serves is one that this clause would accept.
