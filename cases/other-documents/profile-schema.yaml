# What the schemas of the MCPTT and the MCData user profile have in common.
format: 1
clauses: [8.3.2.6, 10.3.2.6]
requirement: schema
group: root
readings: [other-documents]
# These break the rule on the XUI or on the name as well.
expect: [schema-error, {refuse: any}]
cases:
  no-XUI-URI: {remove: "@XUI-URI"}
  no-index: {remove: "@user-profile-index"}
  index-above: {set: "@user-profile-index", value: 256}
  index-word: {set: "@user-profile-index", value: first}
---
clauses: [8.3.2.6, 10.3.2.6]
requirement: schema
readings: [other-documents]
expect: schema-error
cases:
  status-false: {set: Status, value: "false", expect: accept}
  status-word: {set: Status, value: enabled}
  status-word-after-comment: {set: Status, xml: true<!-- -->ly, why: Only the first text node is read.}
  pre-selected-with-text: {after: ProfileName, xml: <Pre-selected-indication>true</Pre-selected-indication>}
  sections-in-any-order: {swap: OnNetwork, expect: accept, why: The schema's choice is read as a sequence.}
  no-OffNetwork: {remove: OffNetwork, expect: accept, warn: {refuse: any}}
  no-uri-entry: {remove: "OnNetwork/ImplicitAffiliations/entry[2]/uri-entry"}
  display-name-first: {swap: "OnNetwork/ImplicitAffiliations/entry[1]/uri-entry"}
  language-empty:
    set: OnNetwork/ImplicitAffiliations/entry[1]/display-name/@xml:lang
    value: ""
    expect: accept
    warn: refusal
  alias-language: {set: "Common/UserAlias/alias-entry[2]/@xml:lang", value: en_GB}
  list-language: {set: "OnNetwork/ImplicitAffiliations/@xml:lang", value: en_GB}
  display-name-language: {set: "OnNetwork/ImplicitAffiliations/entry[2]/display-name/@xml:lang", value: en_GB}
  entry-info-unknown: {set: "OnNetwork/ImplicitAffiliations/entry[1]/@entry-info", value: dedicatedGroup}
  entry-info-other-values:
    edits:
      - {set: "OnNetwork/ImplicitAffiliations/entry[1]/@entry-info", value: UseCurrentlySelectedGroup}
      - {set: "OnNetwork/ImplicitAffiliations/entry[2]/@entry-info", value: LocallyDetermined}
    expect: accept
    warn: {refuse: any}
  N2-lowest: {set: OnNetwork/MaxAffiliationsN2, value: 0, expect: accept, warn: {refuse: any}}
  N2-below: {set: OnNetwork/MaxAffiliationsN2, value: -1}
  N2-off-network: {append: OffNetwork, xml: <MaxAffiliationsN2>4</MaxAffiliationsN2>}
  user-info-id-odd-length: {set: OffNetwork/User-Info-ID, value: 0A1B2C3D4E5, expect: [schema-error, {refuse: any}]}
---
clauses: [8.3.2.6, 10.3.2.6]
requirement: schema
group: node
via: node
readings: [other-documents]
expect: schema-error
cases:
  status-false: {set: Status, value: "false", expect: accept}
  status-empty: {set: Status, value: ""}
  delete-uri-entry: {remove: "OnNetwork/ImplicitAffiliations/entry[1]/uri-entry"}
---
clauses: [8.3.2.6, 10.3.2.6]
requirement: ruleset
readings: [other-documents]
expect: schema-error
why: The profile admits <ruleset> by a lax wildcard, so it is checked only if the RFC 4745 schema is loaded.
cases:
  no-conditions: {remove: "cp:ruleset/cp:rule[1]/cp:conditions", expect: accept}
  rule-without-id: {remove: "cp:ruleset/cp:rule[2]/@id"}
  id-repeated:
    set: cp:ruleset/cp:rule[2]/@id
    value: duty
    expect: {error: [schema-validation-error, uniqueness-failure]}
  actions-before-conditions: {swap: "cp:ruleset/cp:rule[2]/cp:conditions"}
  permission-outside-actions: {append: "cp:ruleset/cp:rule[2]", xml: <allow-regroup>true</allow-regroup>}
  one-without-id: {remove: "cp:ruleset/cp:rule[1]/cp:conditions/cp:identity/cp:one/@id"}
  sphere-without-value: {append: &conditions "cp:ruleset/cp:rule[2]/cp:conditions", xml: "<cp:sphere/>"}
  validity-empty: {append: *conditions, xml: "<cp:validity/>"}
  validity-without-from:
    append: *conditions
    xml: <cp:validity><cp:until>2099-01-01T06:00:00Z</cp:until></cp:validity>
  validity-without-until: {append: *conditions, xml: <cp:validity><cp:from>2028-02-29T06:00:00Z</cp:from></cp:validity>}
  from-without-time:
    append: *conditions
    xml: <cp:validity><cp:from>2028-02-29</cp:from><cp:until>2099-01-01T06:00:00Z</cp:until></cp:validity>
  until-a-word:
    append: *conditions
    xml: <cp:validity><cp:from>2028-02-29T06:00:00Z</cp:from><cp:until>never</cp:until></cp:validity>
---
clauses: [8.3.2.6, 10.3.2.6]
requirement: permissions
readings: [other-documents]
set: cp:ruleset/cp:rule[2]/cp:actions/allow-regroup
expect: schema-error
cases:
  denied: {value: "false", expect: accept}
  as-zero: {value: 0, expect: accept, warn: {refuse: any}}
  word: {value: "yes"}
  empty: {value: ""}
  by-node: {via: node, value: "yes"}
