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
  in-anyExt: {set: "cp:ruleset/cp:rule[1]/cp:actions/anyExt", xml: <allow-query-functional-alias-other-user/>}
  by-node: {via: node, value: "yes"}
---
# The schemas declare these for <anyExt>, where a lax wildcard has them checked.
clauses: [8.3.2.6, 10.3.2.6]
requirement: schema
group: anyExt
readings: [other-documents]
edits:
  append: OnNetwork
  xml: >-
    <anyExt><user-max-simultaneous-authorizations>1</user-max-simultaneous-authorizations><FunctionalAliasList>
    <entry index="1"><uri-entry>sip:duty-officer@${domain}</uri-entry><anyExt><LocationCriteriaForActivation>
    <EnterSpecificArea><PolygonArea><Corner><Longitude>0</Longitude><Latitude>0</Latitude></Corner>
    <Corner><Longitude>16777215</Longitude><Latitude>0</Latitude></Corner>
    <Corner><Longitude>0</Longitude><Latitude>16777215</Latitude></Corner></PolygonArea></EnterSpecificArea>
    <ExitSpecificArea><EllipsoidArcArea><Center><Longitude>9</Longitude><Latitude>9</Latitude></Center>
    <Radius>50</Radius><OffsetAngle>0</OffsetAngle><IncludedAngle>255</IncludedAngle></EllipsoidArcArea>
    </ExitSpecificArea></LocationCriteriaForActivation></anyExt></entry></FunctionalAliasList></anyExt>
for-each:
  functional-alias: OnNetwork/anyExt/FunctionalAliasList/entry/anyExt/LocationCriteriaForActivation
expect: schema-error
cases:
  valid: {expect: accept, warn: {refuse: any}}
  two-corners: {remove: "${each}/EnterSpecificArea/PolygonArea/Corner[3]"}
  coordinate-above: {set: "${each}/EnterSpecificArea/PolygonArea/Corner[2]/Longitude", value: 16777216}
  angle-above: {set: $each/ExitSpecificArea/EllipsoidArcArea/IncludedAngle, value: 256}
  exit-before-enter: {swap: $each/EnterSpecificArea}
  two-authorizations:
    set: OnNetwork/anyExt/user-max-simultaneous-authorizations
    value: 2
    expect: accept
    warn: {refuse: any}
  no-authorizations: {set: OnNetwork/anyExt/user-max-simultaneous-authorizations, value: 0}
