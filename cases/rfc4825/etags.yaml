format: 1
requirement: rfc4825/etag
for-each: [mcptt-service-config, mcvideo-service-config, mcdata-service-config, mcvideo-ue-config, mcvideo-user-profile]
start: $each
cases:
  on-get: {method: GET, headers: {Accept: $mime}, expect: {status: 200, etag: present}}
  on-create: {given: nothing, append: /, xml: <!-- tagged -->, expect: {status: [200, 201, 204], etag: present}}
---
requirement: rfc4825/etag
for-each: [mcptt-service-config, mcvideo-service-config, mcdata-service-config, mcvideo-ue-config, mcvideo-user-profile]
start: $each
cases:
  new-on-replace:
    set: $setting
    value: $other-value
    expect: {status: [200, 201, 204], etag: changed}
    why: The tag is made of the length and the second of the last write.
---
requirement: rfc4825/etag
cases:
  steady:
    steps:
      - {method: GET, expect: {status: 200}}
      - {method: GET, expect: {status: 200, etag: same}}
  put-and-get-agree:
    steps:
      - {set: name, value: Tagged once, expect: accept}
      - {method: GET, expect: {status: 200, etag: same}}
  kept-after-refusal:
    steps:
      - {set: "@domain", value: $unknown-domain, expect: refusal}
      - {method: GET, headers: {If-Match: "${first-etag}"}, expect: {status: 200}}
  shared-by-element: {method: GET, node: $root/on-network, expect: {status: 200, etag: same}}
  shared-by-attribute: {method: GET, node: $root/on-network/@index, expect: {status: 200, etag: same}}
---
requirement: rfc4825/etag
via: node
expect: {status: [200, 201, 204], etag: changed}
cases:
  new-on-element-put: {set: common/MCVIDEO-Private-Call/Max-Simul-Call-Nc10, value: 6}
  new-on-attribute-put: {set: common/@index, value: c6}
  new-on-element-delete: {remove: "common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority[3]"}
  new-on-attribute-delete: {remove: on-network/@index}
---
requirement: rfc4825/conditional
for-each: [mcptt-service-config, mcvideo-service-config, mcdata-service-config, mcvideo-ue-config, mcvideo-user-profile]
start: $each
set: $setting
value: $other-value
cases:
  if-match-current: {headers: {If-Match: "${etag}"}, expect: accept}
  if-match-other: {headers: {If-Match: '"no-such-tag"'}, expect: {status: 412}}
  if-match-any: {headers: {If-Match: "*"}, expect: accept, why: The asterisk is compared as if it were a tag.}
  if-none-match-any: {headers: {If-None-Match: "*"}, expect: {status: 412}}
---
requirement: rfc4825/conditional
group: put
set: name
value: On condition
cases:
  if-match-list: {headers: {If-Match: '"no-such-tag", ${etag}'}, expect: accept, why: The header is taken for one tag.}
  if-match-any-missing: {given: nothing, headers: {If-Match: "*"}, expect: {status: 412}}
  if-match-other-missing: {given: nothing, headers: {If-Match: '"no-such-tag"'}, expect: {status: 412}}
  if-none-match-any-missing: {given: nothing, headers: {If-None-Match: "*"}, expect: accept}
  if-none-match-current: {headers: {If-None-Match: "${etag}"}, expect: {status: 412}}
  if-none-match-other: {headers: {If-None-Match: '"no-such-tag"'}, expect: accept}
---
requirement: rfc4825/conditional
cases:
  lost-update:
    steps:
      - {set: name, value: First writer, expect: accept}
      - {set: name, value: Second writer, headers: {If-Match: "${first-etag}"}, expect: {status: 412}}
  lost-update-across-nodes:
    why: Each node has a tag of its own.
    steps:
      - {via: node, set: common/@index, value: first, expect: accept}
      - {via: node, set: on-network/@index, value: second, headers: {If-Match: "${first-etag}"}, expect: {status: 412}}
---
requirement: rfc4825/conditional
group: get
method: GET
cases:
  if-none-match-current: {headers: {If-None-Match: "${etag}"}, expect: {status: 304}}
  if-none-match-other: {headers: {If-None-Match: '"no-such-tag"'}, expect: {status: 200, contains: [Helmet camera]}}
  if-match-current: {headers: {If-Match: "${etag}"}, expect: {status: 200}}
  if-match-other: {headers: {If-Match: '"no-such-tag"'}, expect: {status: 412}}
  element-unchanged: {node: $root/name, headers: {If-None-Match: "${etag}"}, expect: {status: 304}}
---
requirement: rfc4825/conditional
group: delete
method: DELETE
cases:
  if-match-current: {headers: {If-Match: "${etag}"}, expect: accept}
  if-match-other: {headers: {If-Match: '"no-such-tag"'}, expect: {status: 412}}
---
requirement: rfc4825/conditional
group: node
via: node
cases:
  replace-if-match-current:
    {set: common/MCVIDEO-Private-Call/Max-Simul-Call-Nc10, value: 7, headers: {If-Match: "${etag}"}, expect: accept}
  replace-if-match-other:
    set: common/MCVIDEO-Private-Call/Max-Simul-Call-Nc10
    value: 7
    headers: {If-Match: '"no-such-tag"'}
    expect: {status: 412}
  insert-if-match-current:
    repeat: common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority[3]
    headers: {If-Match: "${etag}"}
    expect: accept
    why: A node that does not exist yet is held to have no tag.
  insert-if-none-match-any:
    repeat: common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority[3]
    headers: {If-None-Match: "*"}
    expect: {status: 412}
    why: A node that does not exist yet is held to have no tag.
  delete-if-match-current: {remove: name, headers: {If-Match: "${etag}"}, expect: accept}
  delete-if-match-other: {remove: name, headers: {If-Match: '"no-such-tag"'}, expect: {status: 412}}
