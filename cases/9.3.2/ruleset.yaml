format: 1
requirement: 9.3.2/ruleset
readings: [user-profile]
expect: schema-error
why: The profile admits <ruleset> by a lax wildcard, so it is checked only if the RFC 4745 schema is loaded.
cases:
  rule-without-id: {remove: "cp:ruleset/cp:rule[2]/@id"}
  id-begins-with-digit: {set: "cp:ruleset/cp:rule[1]/@id", value: 1st}
  id-repeated:
    set: cp:ruleset/cp:rule[2]/@id
    value: duty
    expect: {error: [schema-validation-error, uniqueness-failure]}
  attribute-on-rule: {set: "cp:ruleset/cp:rule[1]/@index", value: 1}
  actions-before-conditions: {swap: "cp:ruleset/cp:rule[2]/cp:conditions"}
  actions-twice: {repeat: "cp:ruleset/cp:rule[2]/cp:actions"}
  permission-outside-actions: {append: "cp:ruleset/cp:rule[2]", xml: <allow-regroup>true</allow-regroup>}
  permission-in-policy-namespace:
    rename: cp:ruleset/cp:rule[2]/cp:actions/allow-regroup
    value: cp:allow-regroup
  rule-in-profile-namespace: {rename: "cp:ruleset/cp:rule[2]", value: rule}
  ruleset-in-profile-namespace: {rename: "cp:ruleset", value: ruleset}
  empty-identity: {set: "cp:ruleset/cp:rule[1]/cp:conditions/cp:identity", value: ""}
  one-without-id: {remove: "cp:ruleset/cp:rule[1]/cp:conditions/cp:identity/cp:one[2]/@id"}
  text-in-except: {set: "cp:ruleset/cp:rule[2]/cp:conditions/cp:identity/cp:many/cp:except[1]", value: deputy}
---
requirement: 9.3.2/ruleset
readings: [user-profile]
expect: accept
cases:
  no-rules: {set: "cp:ruleset", value: ""}
  empty-rule: {set: "cp:ruleset/cp:rule[2]", value: ""}
  no-conditions: {remove: "cp:ruleset/cp:rule[1]/cp:conditions"}
  empty-actions: {set: "cp:ruleset/cp:rule[1]/cp:actions", value: ""}
  many-of-any-domain: {set: "cp:ruleset/cp:rule[2]/cp:conditions/cp:identity", xml: "<cp:many/>"}
  transformations: {append: "cp:ruleset/cp:rule[2]", xml: "<cp:transformations/>", warn: {refuse: any}}
  foreign-condition:
    append: cp:ruleset/cp:rule[2]/cp:conditions
    xml: <x:on-duty xmlns:x="urn:example:extension"/>
  as-default-namespace:
    replace: cp:ruleset
    xml: >-
      <ruleset xmlns="urn:ietf:params:xml:ns:common-policy"><rule id="duty"><actions>
      <allow-regroup xmlns="${namespace}">true</allow-regroup></actions></rule></ruleset>
    why: The ruleset is looked for under one prefix.
---
# 9.3.2.1 mentions only <identity>, so a server may object to these conditions even when they are valid.
requirement: 9.3.2/ruleset
group: conditions
readings: [user-profile]
append: cp:ruleset/cp:rule[2]/cp:conditions
expect: schema-error
cases:
  sphere: {xml: '<cp:sphere value="work"/>', expect: accept, warn: {refuse: any}, stored: unchecked}
  sphere-without-value: {xml: "<cp:sphere/>"}
  validity:
    xml: <cp:validity><cp:from>2028-02-29T06:00:00Z</cp:from><cp:until>2099-01-01T06:00:00Z</cp:until></cp:validity>
    expect: accept
    warn: {refuse: any}
    stored: unchecked
  validity-empty: {xml: "<cp:validity/>"}
  validity-without-from: {xml: "<cp:validity><cp:until>2099-01-01T06:00:00Z</cp:until></cp:validity>"}
  validity-without-until: {xml: "<cp:validity><cp:from>2028-02-29T06:00:00Z</cp:from></cp:validity>"}
  from-no-such-day:
    xml: <cp:validity><cp:from>2027-02-29T06:00:00Z</cp:from><cp:until>2099-01-01T06:00:00Z</cp:until></cp:validity>
  until-without-time:
    xml: <cp:validity><cp:from>2028-02-29T06:00:00Z</cp:from><cp:until>2099-01-01</cp:until></cp:validity>
  undeclared: {xml: "<cp:weekday/>"}
---
requirement: 9.3.2/ruleset
group: node
via: node
readings: [user-profile]
expect: schema-error
cases:
  id: {set: "cp:ruleset/cp:rule[2]/@id", value: reserve, expect: accept}
  id-begins-with-digit: {set: "cp:ruleset/cp:rule[2]/@id", value: 2nd}
  id-repeated:
    set: cp:ruleset/cp:rule[2]/@id
    value: duty
    expect: {error: [schema-validation-error, uniqueness-failure]}
    why: Only the new node is validated, not the document that results.
  delete-id: {remove: "cp:ruleset/cp:rule[2]/@id"}
  delete-rule: {remove: "cp:ruleset/cp:rule[2]", expect: accept}
