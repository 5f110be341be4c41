# The rules that hold a profile against its URI. They are known at second hand, so accepting a breach only warns.
format: 1
clauses: [8.3.2.6, 10.3.2.6]
requirement: profile-uri
readings: [other-documents]
set: "@XUI-URI"
expect: {refuse: Wrong User Profile URI}
warn: [accept, refusal]
cases:
  other-user: {value: $unknown-xui}
  longer: {value: "${xui}.invalid", why: The XUI is matched by its beginning.}
  empty: {value: ""}
  by-reference:
    rewrite: ['XUI-URI="${xui}"', 'XUI-URI="${xui:reference}"']
    expect: accept
    why: The attribute is compared as it is written.
  node-same-user: {via: node, value: $xui, expect: accept}
  node-other-user: {via: node, value: $unknown-xui}
---
# A scratch profile has an index that no user is likely to have.
requirement: 8.3.2.6/profile-name
readings: [other-documents, addresses]
unless-same: [$profile-index, 213]
set: "@user-profile-index"
expect:
  refuse: "The user profile document name does not comply with the format: 'mcptt-user-profile-<profile-index>.xml'"
warn: [accept, denied]
cases:
  other-index: {value: 213, warn: [accept, refusal]}
  node-same-index: {via: node, value: $profile-index, expect: accept}
  node-other-index: {via: node, value: 213, warn: [accept, refusal]}
  other-name: {uri: "${directory}/cmscheck-profile.xml", value: 213}
  no-service: {uri: "${directory}/user-profile-213.xml", value: 213, why: Annex A names a profile in that way.}
  other-service: {uri: "${directory}/mcdata-user-profile-213.xml", value: 213}
  no-extension: {uri: "${directory}/mcptt-user-profile-213", value: 213}
  longer-index: {uri: "${directory}/mcptt-user-profile-213.xml", value: 21}
---
requirement: 8.3.2.6/profile-name
readings: [other-documents, addresses]
unless-same: [$profile-index, 213]
cases:
  second-profile:
    steps:
      - uri: &scratch ${directory}/mcptt-user-profile-213.xml
        edits: [{set: "@user-profile-index", value: 213}, {set: ProfileName, value: mcptt-user-profile-213.xml}]
        stored: unchecked
        expect: accept
        warn: denied
      - {method: GET, expect: {status: 200, lacks: [user-profile-213]}}
      - {method: DELETE, uri: *scratch, expect: accept}
    why: A user has one profile, whatever its name.
---
# A scratch profile has an index that no user is likely to have.
requirement: 10.3.2.6/profile-name
readings: [other-documents, addresses]
unless-same: [$profile-index, 213]
set: "@user-profile-index"
expect:
  refuse: "The user profile document name does not comply with the format: 'mcdata-user-profile-<profile-index>.xml'"
warn: [accept, denied]
cases:
  other-index: {value: 213, warn: [accept, refusal]}
  node-same-index: {via: node, value: $profile-index, expect: accept}
  node-other-index: {via: node, value: 213, warn: [accept, refusal]}
  other-name: {uri: "${directory}/cmscheck-profile.xml", value: 213}
  no-service: {uri: "${directory}/user-profile-213.xml", value: 213, why: Annex A names a profile in that way.}
  other-service: {uri: "${directory}/mcptt-user-profile-213.xml", value: 213}
  no-extension: {uri: "${directory}/mcdata-user-profile-213", value: 213}
  longer-index: {uri: "${directory}/mcdata-user-profile-213.xml", value: 21}
---
requirement: 10.3.2.6/profile-name
readings: [other-documents, addresses]
unless-same: [$profile-index, 213]
cases:
  second-profile:
    steps:
      - uri: &scratch ${directory}/mcdata-user-profile-213.xml
        edits: [{set: "@user-profile-index", value: 213}, {set: ProfileName, value: mcdata-user-profile-213.xml}]
        stored: unchecked
        expect: accept
        warn: denied
      - {method: GET, expect: {status: 200, lacks: [user-profile-213]}}
      - {method: DELETE, uri: *scratch, expect: accept}
    why: A user has one profile, whatever its name.
