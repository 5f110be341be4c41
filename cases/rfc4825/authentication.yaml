format: 1
requirement: rfc4825/authentication
for-each: [mcptt-service-config, mcvideo-service-config, mcdata-service-config, mcvideo-ue-config, mcvideo-user-profile]
start: $each
needs: [credentials]
expect: {status: [401, 403]}
cases:
  put-without: {credentials: none, set: $setting, value: $other-value}
  put-with-wrong: {credentials: wrong, set: $setting, value: $other-value}
  delete-without: {credentials: none, method: DELETE}
---
requirement: rfc4825/authentication
needs: [credentials]
expect: {status: [401, 403]}
cases:
  put-changes-nothing: {credentials: none, set: name, value: Anonymous}
  element-without: {credentials: none, via: node, set: name, value: Anonymous}
  attribute-with-wrong: {credentials: wrong, via: node, set: common/@index, value: impostor}
  delete-element-without: {credentials: none, via: node, remove: name}
  get-without: {credentials: none, method: GET, warn: {status: 200}}
