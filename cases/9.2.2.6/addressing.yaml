format: 1
requirement: 9.2.2.6/auid
readings: [auid, addresses]
expect: {refuse: invalid application id used}
warn: {status: 404}
cases:
  unknown: {auid: org.example.unknown}
  longer: {auid: "${auid}-2", why: The AUID is matched by its beginning.}
---
requirement: 9.2.2.6/auid
readings: [auid, addresses]
expect: {refuse: invalid application id used}
warn: [{status: [404, 415]}, schema-error]
why: The document type is taken from the body or its MIME type, whatever the AUID.
cases:
  of-user-profile: {auid: "${auid:mcvideo-user-profile}"}
  of-service-configuration: {auid: "${auid:mcvideo-service-config}"}
---
requirement: 9.2.2.6/auid
group: node
via: node
readings: [auid, addresses]
expect: {refuse: invalid application id used}
warn: {status: 404}
cases:
  own: {set: name, value: Addressed rightly, expect: accept}
  unknown-element: {auid: org.example.unknown, set: name, value: Addressed wrongly}
  unknown-attribute: {auid: org.example.unknown, set: common/@index, value: c2}
  unknown-delete: {auid: org.example.unknown, remove: name}
  of-user-profile:
    auid: ${auid:mcvideo-user-profile}
    unless-same: [$path, "${path:mcvideo-user-profile}"]
    set: name
    value: Addressed wrongly
    expect: {refuse: invalid application id used}
    warn: [{status: [404, 415]}, schema-error, {error: no-parent}]
---
requirement: 9.2.2.6/xui
readings: [xui, addresses]
expect: {refuse: invalid XUI}
warn: {status: [403, 404]}
cases:
  unknown: {xui: $unknown-xui}
  unknown-without-attribute:
    xui: $unknown-xui
    remove: "@XUI-URI"
    why: The URI's XUI is only compared with the optional XUI-URI attribute.
  unknown-in-attribute-too: {xui: $unknown-xui, set: "@XUI-URI", value: $unknown-xui}
  longer: {xui: "${xui}.invalid", remove: "@XUI-URI", why: The XUI is matched by its beginning.}
  known-without-attribute: {remove: "@XUI-URI", expect: accept}
  attribute-differs: {set: "@XUI-URI", value: $unknown-xui, expect: open}
---
requirement: 9.2.2.6/xui
group: node
via: node
readings: [xui, addresses]
xui: $unknown-xui
expect: {refuse: invalid XUI}
warn: {status: [403, 404]}
cases:
  unknown-element: {set: name, value: Addressed wrongly, warn: &put [{status: [403, 404]}, {error: no-parent}]}
  unknown-attribute: {set: common/@index, value: c2, warn: *put}
  unknown-delete: {remove: name}
