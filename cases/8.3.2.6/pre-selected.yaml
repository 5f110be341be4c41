# The user may have a pre-selected profile that the suite does not know of, so a refusal of the first one only warns.
# The scratch profile has an index that no user is likely to have.
format: 1
requirement: 8.3.2.6/pre-selected
readings: [other-documents, user-profile]
unless-same: [$profile-index, 213]
cases:
  written-again:
    steps:
      - &select {after: ProfileName, xml: <Pre-selected-indication/>, expect: accept, warn: {refuse: any}}
      - {set: Name, value: Still selected, expect: accept}
    why: The profile's own stored copy is taken for another profile.
  beside-an-ordinary-one:
    steps:
      - uri: &scratch ${directory}/mcptt-user-profile-213.xml
        edits: &renumber
          - {set: "@user-profile-index", value: 213}
          - {set: ProfileName, value: mcptt-user-profile-213.xml}
        stored: unchecked
        expect: accept
        warn: denied
      - *select
      - &delete {method: DELETE, uri: *scratch, expect: accept}
  second:
    steps:
      - &select-scratch
        uri: *scratch
        edits: *renumber
        after: ProfileName
        xml: <Pre-selected-indication/>
        stored: unchecked
        expect: accept
        warn: denied
      - {set: Name, value: Not selected, expect: accept}
      - {after: ProfileName, xml: <Pre-selected-indication/>, expect: {refuse: any}, warn: [accept, refusal]}
      - *delete
  second-by-node:
    steps:
      - *select-scratch
      - node: $root/Pre-selected-indication
        body: <Pre-selected-indication/>
        append: .
        xml: <Pre-selected-indication/>
        expect: {refuse: any}
        warn: [accept, refusal]
      - *delete
  second-is-new:
    steps:
      - *select
      - {uri: *scratch, edits: *renumber, expect: {refuse: any}, warn: [accept, denied]}
    why: Only a replacement is checked.
  after-the-first-is-deleted:
    steps: [*select-scratch, *delete, *select]
    why: A profile that was pre-selected once is remembered.
