format: 1
requirement: 9.2.2.6/domain-syntax
readings: [domain]
set: "@domain"
expect: {refuse: syntactically incorrect domain name}
cases:
  empty: {value: ""}
  empty-label: {value: "fire..${domain}"}
  leading-dot: {value: ".${domain}"}
  leading-hyphen: {value: "-fire.${domain}"}
  trailing-hyphen: {value: "fire-.${domain}"}
  punctuation: {value: "fire!.${domain}"}
  space: {value: "fire ${domain}"}
  url: {value: "https://${domain}", why: "The attribute is an xs:anyURI, so the schema alone lets a URL through."}
  address: {value: "admin@${domain}"}
  port: {value: "fire.${domain}:8080"}
  path: {value: "${domain}/video"}
  label-of-64: {value: a123456789b123456789c123456789d123456789e123456789f123456789g123.invalid}
  name-of-254:
    value: "a123456789b123456789c123456789d123456789e123456789f123456789g12.\
      a123456789b123456789c123456789d123456789e123456789f123456789g12.\
      a123456789b123456789c123456789d123456789e123456789f123456789g12.\
      a123456789b123456789c123456789d123456789e123456789f123.invalid"
---
requirement: 9.2.2.6/domain-syntax
group: doubtful
readings: [domain]
set: "@domain"
expect: {refuse: [syntactically incorrect domain name, unknown domain name]}
cases:
  underscore: {value: fire_brigade.invalid}
  ip-address: {value: 192.0.2.7}
  non-ascii: {value: räddning.invalid}
---
requirement: 9.2.2.6/domain-syntax
readings: [domain]
why: Attributes are matched by local name, without their namespace.
cases:
  foreign-attribute-not-judged:
    rewrite: [' domain="', ' xmlns:x="urn:example:extension" x:domain="not..a..domain" domain="']
    expect: accept
  foreign-attribute-no-cover:
    rewrite: [' domain="', ' xmlns:x="urn:example:extension" x:domain="${domain}" domain="not..']
    expect: {refuse: syntactically incorrect domain name}
---
requirement: 9.2.2.6/domain-known
readings: [domain]
set: "@domain"
expect: {refuse: unknown domain name}
cases:
  unknown: {value: $unknown-domain}
  same-ending: {value: "not${domain}", why: The domain is matched by its ending.}
  subdomain: {value: "unprovisioned.${domain}", why: Every name under a known domain is taken as known.}
  same-beginning: {value: "${domain}.invalid", why: The domain is matched by its beginning.}
  leading-digit: {value: 112.rescue-2.invalid, why: RFC 1123 lets a label begin with a digit.}
  label-of-63: {value: a123456789b123456789c123456789d123456789e123456789f123456789g12.invalid}
  name-of-253:
    value: "a123456789b123456789c123456789d123456789e123456789f123456789g12.\
      a123456789b123456789c123456789d123456789e123456789f123456789g12.\
      a123456789b123456789c123456789d123456789e123456789f123456789g12.\
      a123456789b123456789c123456789d123456789e123456789f12.invalid"
  upper-case: {value: $domain-upper, expect: open}
  trailing-dot: {value: "${domain}.", expect: open}
---
requirement: 9.2.2.6/domain-syntax
group: node
via: node
readings: [domain]
cases:
  empty-label: {set: "@domain", value: "fire..${domain}", expect: {refuse: syntactically incorrect domain name}}
---
requirement: 9.2.2.6/domain-known
group: node
via: node
readings: [domain]
set: "@domain"
cases:
  known: {value: $domain, expect: accept}
  unknown: {value: $unknown-domain, expect: {refuse: unknown domain name}}
