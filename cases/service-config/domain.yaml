# The domain attribute. Its schema type, xs:anyURI, admits nearly all of these values.
format: 1
requirement: domain-syntax
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
readings: [domain]
set: "@domain"
expect: {refuse: syntactically incorrect domain name}
cases:
  empty: {value: ""}
  empty-label: {value: "mc..${domain}"}
  leading-hyphen: {value: "-${domain}"}
  trailing-hyphen: {value: "mc-.${domain}"}
  uri: {value: "sip:${domain}", why: "The value is parsed as a URI, as its schema type suggests."}
  user: {value: "admin@${domain}"}
  port: {value: "mc.${domain}:5060"}
  two-names: {value: "${domain} ${domain}", why: The value is read up to the first space.}
  label-of-64:
    value: aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.invalid
  name-of-254:
    value: "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.\
      aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.\
      aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.invalid"
---
requirement: domain-syntax
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
readings: [domain, schema-overlap, lexical]
set: "@domain"
expect: {refuse: syntactically incorrect domain name}
warn: schema-error
cases:
  bad-escape: {value: "%zz.${domain}"}
  padded: {value: " ${domain} ", expect: accept, warn: refusal}
---
requirement: domain-known
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
readings: [domain]
set: "@domain"
expect: {refuse: unknown domain name}
cases:
  unknown: {value: $unknown-domain}
  same-ending: {value: "not${domain}", why: Only the end of the name is compared.}
  subdomain: {value: "unprovisioned.${domain}", why: Only the last labels are compared.}
  same-beginning: {value: "${domain}.invalid", why: Only the beginning of the name is compared.}
  label-of-63:
    value: aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.invalid
  name-of-253:
    value: "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.\
      aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.\
      aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.invalid"
  underscore:
    value: mc_1.invalid
    expect: &either {refuse: [unknown domain name, syntactically incorrect domain name]}
  ip-address: {value: 192.0.2.1, expect: *either}
  non-ascii: {value: räddning.invalid, expect: *either}
  upper-case: {value: $domain-upper, expect: open}
  trailing-dot: {value: "${domain}.", expect: open}
---
requirement: domain-known
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
readings: [unknown-content]
why: The attribute is matched by its local name.
cases:
  foreign-namesake-unknown:
    rewrite: [' domain=', ' xmlns:x="urn:example:extension" x:domain="${unknown-domain}" domain=']
    expect: accept
  foreign-namesake-known:
    edits: [{set: "@domain", value: $unknown-domain}]
    rewrite: [' domain=', ' xmlns:x="urn:example:extension" x:domain="${domain}" domain=']
    expect: {refuse: unknown domain name}
---
requirement: domain-syntax
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
group: node
readings: [domain, default-namespace]
via: node
set: "@domain"
cases:
  empty-label: {value: "mc..${domain}", expect: {refuse: syntactically incorrect domain name}}
---
requirement: domain-known
clauses: [7.5.2.6, 9.4.2.6, 10.4.2.6]
group: node
readings: [domain, default-namespace]
via: node
expect: {refuse: unknown domain name}
cases:
  known: {set: "@domain", value: $domain, expect: accept}
  unknown: {set: "@domain", value: $unknown-domain}
  put-params:
    replace: .
    xml: >-
      <service-configuration-params xmlns="$namespace"
      domain="${unknown-domain}"><common/></service-configuration-params>
