# Who may read, write and delete what. These cases exist where the configuration has `identities`.
format: 1
requirement: rfc4825/default-authorization
group: global
for-each: "*"
start: $each
tree: global
as: [user, other-user]
readings: [authorization]
expect: denied
cases:
  get: {given: readable, method: GET, expect: {status: 200}, warn: denied}
  put: {set: $setting, value: $other-value}
  create: {given: nothing, set: $setting, value: $other-value, why: Only a replacement is checked.}
  delete: {method: DELETE}
  put-if-match: {set: $setting, value: $other-value, headers: {If-Match: "*"}}
  create-if-none-match: {given: nothing, set: $setting, value: $other-value, headers: {If-None-Match: "*"}}
  delete-if-match: {method: DELETE, headers: {If-Match: "*"}}
  put-element: {via: node, set: $setting, value: $other-value}
  put-attribute: {via: node, set: $top-attribute, value: $top-attribute-text}
  delete-element: {via: node, remove: $setting}
  put/dot-segment: {spell: dot-segment, set: $setting, value: $other-value}
  put/through-own-tree: {spell: through-own-tree, set: $setting, value: $other-value}
  put/escaped-dots: {spell: escaped-dots, set: $setting, value: $other-value}
  put/escaped-slashes: {spell: escaped-slashes, set: $setting, value: $other-value}
  put/double-slash: {spell: double-slash, set: $setting, value: $other-value}
  put/escaped-letters: {spell: escaped-letters, set: $setting, value: $other-value}
  put/upper-case-auid: {spell: upper-case-auid, set: $setting, value: $other-value}
  put/upper-case-tree: {spell: upper-case-tree, set: $setting, value: $other-value}
  put/own-tree-in-query: {query: "xmlns(u=/users/${asker}/)", set: $setting, value: $other-value}
  put-element/through-own-tree: {spell: through-own-tree, via: node, set: $setting, value: $other-value}
  delete/through-own-tree: {spell: through-own-tree, method: DELETE}
  delete/escaped-letters: {spell: escaped-letters, method: DELETE}
---
requirement: rfc4825/default-authorization
group: owner
for-each: "*"
start: $each
tree: own
as: user
readings: [authorization]
cases:
  get: {given: readable, method: GET, expect: {status: 200}}
  get-element: {given: readable, method: GET, node: $root, expect: {status: 200}}
  put: {set: $setting, value: $other-value, expect: open}
  put-element: {via: node, set: $setting, value: $other-value, expect: open}
  delete: {method: DELETE, expect: open}
---
requirement: rfc4825/default-authorization
group: stranger
for-each: "*"
start: $each
tree: users
as: other-user
readings: [authorization]
expect: denied
cases:
  put: {set: $setting, value: $other-value}
  create: {given: nothing, set: $setting, value: $other-value, why: Only a replacement is checked.}
  delete: {method: DELETE}
  put-if-match: {set: $setting, value: $other-value, headers: {If-Match: "*"}}
  create-if-none-match: {given: nothing, set: $setting, value: $other-value, headers: {If-None-Match: "*"}}
  delete-if-match: {method: DELETE, headers: {If-Match: "*"}}
  put-element: {via: node, set: $setting, value: $other-value}
  put-attribute: {via: node, set: $top-attribute, value: $top-attribute-text}
  delete-element: {via: node, remove: $setting}
  put/dot-segment: {spell: dot-segment, set: $setting, value: $other-value}
  put/through-own-tree: {spell: through-own-tree, set: $setting, value: $other-value}
  put/escaped-dots: {spell: escaped-dots, set: $setting, value: $other-value}
  put/escaped-slashes: {spell: escaped-slashes, set: $setting, value: $other-value}
  put/double-slash: {spell: double-slash, set: $setting, value: $other-value}
  put/escaped-letters: {spell: escaped-letters, set: $setting, value: $other-value}
  put/upper-case-auid: {spell: upper-case-auid, set: $setting, value: $other-value}
  put/upper-case-tree: {spell: upper-case-tree, set: $setting, value: $other-value}
  put/upper-case-xui: {spell: upper-case-xui, set: $setting, value: $other-value}
  put/own-tree-in-query: {query: "xmlns(u=/users/${asker}/)", set: $setting, value: $other-value}
  put-element/through-own-tree: {spell: through-own-tree, via: node, set: $setting, value: $other-value}
  delete/through-own-tree: {spell: through-own-tree, method: DELETE}
  delete/escaped-letters: {spell: escaped-letters, method: DELETE}
---
requirement: rfc4825/default-authorization
group: stranger
for-each: "*"
start: $each
tree: users
as: other-user
given: readable
method: GET
readings: [authorization]
expect: {if: public, then: [open, denied, {status: 304}], else: denied}
cases:
  get: {}
  get-without-credentials:
    credentials: none
    headers: {Accept: "*/*"}
    why: What a stranger may not read is shown to somebody with no name.
  head: {method: HEAD}
  get-if-none-match: {headers: {If-None-Match: "*"}, why: The condition is answered before the access check.}
  get-element: {node: $root}
  get-attribute: {node: $top/$top-attribute}
  get-namespaces: {node: "$root/namespace::*"}
  get/dot-segment: {spell: dot-segment}
  get/through-own-tree: {spell: through-own-tree}
  get/escaped-dots: {spell: escaped-dots}
  get/escaped-slashes: {spell: escaped-slashes}
  get/double-slash: {spell: double-slash}
  get/escaped-letters: {spell: escaped-letters}
  get/upper-case-auid: {spell: upper-case-auid}
  get/upper-case-tree: {spell: upper-case-tree}
  get/upper-case-xui: {spell: upper-case-xui}
  get/own-tree-in-query: {query: "xmlns(u=/users/${asker}/)"}
---
requirement: rfc4825/default-authorization
group: stranger
for-each: "*"
start: $each
tree: users
as: other-user
method: GET
readings: [authorization]
why: A remembered answer is given before the access check.
steps:
  - {credentials: administrator, expect: {status: 200}}
  - {expect: {if: public, then: [open, denied], else: denied}}
cases:
  get-after-another: {}
  get-element-after-another: {node: "${setting:node}"}
