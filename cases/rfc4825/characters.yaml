# Characters that mean nothing to XML, and something to a store, a template or a container on the way.
format: 1
requirement: rfc4825/replace
group: characters
start: writable
readings: [round-trip, default-namespace]
why: The value passes through something that gives these characters a meaning.
for-each:
  backslashes: 'North\new\\pier\'
  dollars: tier $$1 $$$$ $${crew}
  percents: a%20b%41
  formats: "%s of %d {0}"
  apostrophes: "'the divers'' boat'"
  escaped-escapes: "&amp;lt;a&amp;amp;&amp;#65;"
  brackets: a] [@b=c]]&gt; &lt;d/>
xml: $each
expect: accept
warn: {if: unknown-rules, then: {refuse: any}}
cases:
  document: {set: $free-text}
  element: {via: node, set: $free-text}
  attribute: {via: node, set: $free-attribute}
---
requirement: rfc4825/replace
group: characters
for-each: "*"
start: $each
readings: [round-trip, default-namespace]
why: The value passes through something that gives these characters a meaning.
set: $free-text
xml: '''a\b $$1 %41 &amp;lt;'''
expect: accept
warn: {if: unknown-rules, then: {refuse: any}}
cases:
  document: {}
  element: {via: node}
---
requirement: rfc4825/node-selector
group: characters
start: writable
readings: [default-namespace]
why: The tested value is decoded twice, keeps its references, or is cut at a character of the selector's own.
for-each:
  percents: a%20b%41
  ampersand: fire&amp;rescue
  apostrophes: "'a''b'"
  brackets: a][@b=c
  delimiters: "a?b#c:d"
cases:
  found:
    steps:
      - {set: $repeatable/@$key-name, xml: $each, expect: accept, warn: {if: unknown-rules, then: {refuse: any}}}
      - {method: GET, node: '${keyed:namesakes}[@$key-name="$each"]', expect: {status: 200, contains: [$keyed-mark]}}
---
requirement: rfc4825/node-selector
group: characters
start: writable
readings: [default-namespace]
cases:
  semicolon/found:
    why: The container takes what follows a semicolon for a parameter of the path.
    steps:
      - {set: $repeatable/@$key-name, value: "a;b=c,d", expect: accept, warn: {if: unknown-rules, then: {refuse: any}}}
      - method: GET
        uri: ${document}/~~/${keyed:namesakes}%5B@$key-name=%22a;b=c,d%22%5D
        expect: {status: 200, contains: [$keyed-mark]}
---
requirement: rfc4825/node-selector
group: near-miss
start: writable
readings: [default-namespace]
why: The tested value is not compared as a string, character for character.
for-each:
  leading-zero: {kept: "7", tested: "07"}
  fraction: {kept: "7", tested: "7.0"}
  letter-case: {kept: pier, tested: PIER}
  accent: {kept: cafe, tested: café}
  pattern: {kept: pier, tested: p.*}
cases:
  not-found:
    steps:
      - {set: $repeatable/@$key-name, value: $kept, expect: accept, warn: {if: unknown-rules, then: {refuse: any}}}
      - {method: GET, node: '${keyed:namesakes}[@$key-name="$tested"]', expect: {status: 404}}
---
# In a comment, so that no rule on a value can be what refuses them.
requirement: rfc4825/utf-8
group: malformed
start: writable
readings: [error-body, error-element]
why: The decoder goes by the pattern of the bits, and not by what they stand for.
for-each:
  surrogates: ${bytes:EDA0BDEDBA92}
  overlong: ${bytes:C1A1}
  beyond-unicode: ${bytes:F4908080}
  cut-short: ${bytes:E382}
cases:
  document: {append: /, xml: <!-- $each -->, expect: {error: [not-utf-8, not-well-formed]}}
  element: {via: node, set: $number, xml: 5<!-- $each -->, expect: {error: [not-utf-8, not-xml-frag]}}
