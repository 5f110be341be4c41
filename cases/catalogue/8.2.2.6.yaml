format: 1
clauses: [8.2.2.6]
requirements:
  schema:
    level: shall
    source: 8.2.2.3
    summary: The document is valid against the schema of 8.2.2.3, with <mcptt-UE-configuration> as its root.
  private-call-range:
    level: shall
    summary: A <Max-Simul-Call-N10> outside 1 to 4 is refused. The phrase is not known.
  simultaneous-range:
    level: shall
    summary: A <Max-Simul-Call-N4> or <Max-Simul-Trans-N5> below 1 is refused, as the schema demands too.
  group-priority-range:
    level: shall
    summary: A <group-priority-hierarchy> outside 0 to 7 is refused. The phrase is not known.
  instance-id:
    level: shall
    summary: An <Instance-ID-URN> that is no TS 23.003 instance ID is refused. The phrase is not known.
  likely-rules:
    level: may
    source: inferred from 9.2.2.6
    summary: >-
      A server can check the domain, the XUI, TACs, serial numbers, group IDs, relay service codes and the spelling of
      booleans. Its answers are only recorded.
  extensions:
    level: may
    source: 8.2.2.3
    summary: A document can carry further attributes, <anyExt> content and foreign elements where the schema has room.
  ue-scope:
    level: shall
    source: 8.2.1
    summary: >-
      The document applies to the UEs that <mcptt-UE-id> identifies, and without it to all that no other document names.
    unobservable: It decides which UEs are provisioned from the document, and the suite does not act as a UE.
  master:
    level: shall
    source: 8.2.1A
    summary: A UE without a document of its own gets one that is made from the master, with the UE's ID in it.
    unobservable: >-
      The suite cannot tell which master a server chooses for a UE. The document at `read-path` is judged as served.
