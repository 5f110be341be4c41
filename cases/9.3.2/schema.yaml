# What the schemas of all editions have in common.
format: 1
requirement: 9.3.2/schema
readings: [user-profile]
cases:
  starting-document: {expect: accept}
---
requirement: 9.3.2/schema
group: root
readings: [user-profile]
expect: schema-error
cases:
  other-name: {rename: /, value: mcptt-user-profile}
  other-namespace:
    set: "@xmlns"
    value: urn:3gpp:mcvideo:user-profile:1.0
    why: Elements are matched by local name, without their namespace.
  no-namespace: {remove: "@xmlns"}
---
requirement: 9.3.2/schema
group: root
editions: [base, functional-alias]
readings: [user-profile]
expect: schema-error
cases:
  no-XUI-URI: {remove: "@XUI-URI"}
  no-index: {remove: "@user-profile-index"}
  index-above: {set: "@user-profile-index", value: 256}
  index-below: {set: "@user-profile-index", value: -1}
  index-word: {set: "@user-profile-index", value: first}
  XUI-URI-differs: {set: "@XUI-URI", value: $unknown-xui, expect: open}
---
# The document's name keeps the configured index, which a server may hold against these.
requirement: 9.3.2/schema
group: root
editions: [base, functional-alias]
readings: [user-profile, addresses]
for-each: {index-lowest: 0, index-highest: 255}
cases:
  other-than-name:
    edits: [{set: Name, value: Renumbered}, {set: "@user-profile-index", value: $each}]
    expect: accept
    warn: {refuse: any}
---
# These break a named rule as well.
requirement: 9.3.2/schema
group: root
editions: [v20]
readings: [user-profile, schema-overlap]
expect: [schema-error, {refuse: any}]
cases:
  no-XUI-URI: {remove: "@XUI-URI"}
  no-index: {remove: "@user-profile-index"}
  index-above: {set: "@user-profile-index", value: 256}
  index-below: {set: "@user-profile-index", value: -1}
  index-word: {set: "@user-profile-index", value: first}
---
requirement: 9.3.2/schema
group: missing
readings: [user-profile]
for-each:
  user-uri-entry: Common/MCVideoUserID/uri-entry
  listed-uri-entry: OnNetwork/ImplicitAffiliations/entry[2]/uri-entry
  on-network-group-id: OnNetwork/MCVideoGroupInfo[1]/MCVideo-Group-ID
  off-network-group-id: OffNetwork/MCVideoGroupInfo[2]/MCVideo-Group-ID
cases:
  removed: {remove: $each, expect: schema-error}
---
requirement: 9.3.2/schema
group: type
readings: [user-profile]
expect: schema-error
cases:
  status-false: {set: Status, value: "false", expect: accept}
  status-word: {set: Status, value: enabled}
  status-empty: {set: Status, value: ""}
  pre-selected-with-text: {after: ProfileName, xml: <Pre-selected-indication>true</Pre-selected-indication>}
  element-in-name: {set: Name, xml: Night <b>shift</b>}
  element-in-organization: {set: Common/MissionCriticalOrganization, xml: <name>Harbour Rescue</name>}
  text-in-user-id: {set: Common/MCVideoUserID, value: $xui}
  bad-uri:
    set: OnNetwork/ImplicitAffiliations/entry[1]/uri-entry
    value: sip:%zz
    readings: [lexical]
    warn: accept
  non-ascii-names:
    edits:
      - {set: Name, value: Räddningsledare}
      - {set: Common/MCVideoUserID/display-name, value: 山田 花子}
    expect: accept
---
requirement: 9.3.2/schema
group: language
readings: [user-profile]
for-each:
  Name: Name
  ProfileName: ProfileName
  alias-entry: Common/UserAlias/alias-entry[2]
  display-name: Common/MCVideoUserID/display-name
  list: OnNetwork/ImplicitAffiliations
cases:
  not-a-tag: {set: "${each}/@xml:lang", value: en_GB, expect: schema-error}
---
requirement: 9.3.2/schema
group: shape
readings: [user-profile]
expect: schema-error
cases:
  language-with-region: {set: "Name/@xml:lang", value: en-GB, expect: accept}
  display-name-first: {swap: Common/MCVideoUserID/uri-entry}
  group-id-second: {swap: "OnNetwork/MCVideoGroupInfo[2]/MCVideo-Group-ID"}
  priority-before-endpoint: {swap: "OffNetwork/MCVideoGroupInfo[1]/IdMS-Token-Endpoint"}
  uri-entry-twice: {repeat: Common/MCVideoUserID/uri-entry}
  priority-twice: {repeat: "OnNetwork/MCVideoGroupInfo[1]/RelativePresentationPriority"}
  entry-inside-user-id:
    set: Common/MCVideoUserID
    xml: <entry index="1"><uri-entry>${xui}</uri-entry></entry>
    readings: [structure-names]
    why: The nesting is taken from the prose and not from the schema.
  sections-in-any-order: {swap: OnNetwork, expect: accept, why: The schema's choice is read as a sequence.}
  common-in-any-order: {swap: Common/UserAlias, expect: accept, why: The schema's choice is read as a sequence.}
---
requirement: 9.3.2/schema
group: no-wildcard
readings: [user-profile]
expect: schema-error
cases:
  undeclared-in-root: {append: ., xml: <Rank>captain</Rank>}
  undeclared-in-common: {append: Common, xml: <Rank>captain</Rank>}
  on-network-element-off-network:
    append: OffNetwork
    xml: <MaxSimultaneousVideoStreams>4</MaxSimultaneousVideoStreams>
  permission-in-root: {append: ., xml: <allow-regroup>true</allow-regroup>}
  element-without-namespace: {append: OnNetwork, xml: '<Rank xmlns="">captain</Rank>'}
  foreign-first-in-entry: {prepend: Common/MCVideoUserID, xml: '<x:rank xmlns:x="urn:example:extension"/>'}
  attribute-on-status: {set: Status/@index, value: 1}
---
requirement: 9.3.2/extensions
readings: [user-profile]
for-each:
  root: .
  Common: Common
  UserAlias: Common/UserAlias
  OnNetwork: OnNetwork
  OffNetwork: OffNetwork
  MCVideoGroupInfo: OnNetwork/MCVideoGroupInfo[1]
  list: OnNetwork/ImplicitAffiliations
  entry: OnNetwork/ImplicitAffiliations/entry[1]
cases:
  anyExt-and-foreign:
    append: $each
    xml: <anyExt/><x:rank xmlns:x="urn:example:extension">captain</x:rank>
    expect: accept
---
requirement: 9.3.2/extensions
readings: [user-profile]
expect: accept
cases:
  attribute-on-root: {set: "@revision", value: 7}
  undeclared-in-anyExt:
    append: Common
    xml: <anyExt><Rank>captain</Rank></anyExt>
    readings: [undeclared-element]
    warn: schema-error
  foreign-namesakes:
    edits:
      - {append: ., xml: '<Status xmlns="urn:example:extension">enabled</Status>'}
      - append: OnNetwork/MCVideoGroupInfo[1]
        xml: <RelativePresentationPriority xmlns="urn:example:extension">999</RelativePresentationPriority>
      - {append: OffNetwork, xml: '<User-Info-ID xmlns="urn:example:extension">0A</User-Info-ID>'}
    why: Rules match the tag as written, without its namespace.
---
requirement: 9.3.2/schema
group: spelling
readings: [round-trip]
for-each: [bom, crlf, no-declaration, compact, prefixed, single-quotes]
cases:
  valid: {respell: $each, expect: accept}
---
requirement: 9.3.2/schema
group: spelling
readings: [user-profile]
cases:
  status-cdata: {set: Status, xml: "<![CDATA[false]]>", expect: accept}
  status-reference: {set: Status, xml: "f&#97;lse", expect: accept}
  status-word-after-comment: {set: Status, xml: true<!-- -->ly, expect: schema-error}
  status-word-prefixed: {set: Status, value: enabled, respell: prefixed, expect: schema-error}
---
requirement: 9.3.2/schema
group: node
via: node
readings: [user-profile]
expect: schema-error
cases:
  status-false: {set: Status, value: "false", expect: accept}
  status-word: {set: Status, value: enabled}
  language: {set: "Name/@xml:lang", value: en_GB}
  delete-uri-entry: {remove: Common/MCVideoUserID/uri-entry}
  delete-display-name: {remove: Common/MCVideoUserID/display-name, expect: accept}
  index-above: {set: "@user-profile-index", value: 256, expect: [schema-error, {refuse: any}]}
  delete-XUI-URI: {remove: "@XUI-URI", expect: [schema-error, {refuse: any}]}
