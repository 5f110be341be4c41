format: 1
requirement: 9.2.2.6/instance-id
readings: [instance-id]
set: mcvideo-UE-id/Instance-ID-URN[1]
expect: {refuse: syntactically incorrect Instance ID URN, naming: [Instance-ID-URN, $value]}
cases:
  imei-leading-zeros: {value: "urn:gsma:imei:01044630-001722-0", expect: accept}
  imei-tac-of-7: {value: "urn:gsma:imei:3510446-401722-0"}
  imei-tac-of-9: {value: "urn:gsma:imei:351044631-401722-0"}
  imei-snr-of-5: {value: "urn:gsma:imei:35104463-40172-0"}
  imei-snr-of-7: {value: "urn:gsma:imei:35104463-4017221-0"}
  imei-hyphen-moved: {value: "urn:gsma:imei:3510446-3401722-0", why: Only the whole length is checked.}
  imei-no-spare: {value: "urn:gsma:imei:35104463-401722"}
  imei-spare-of-2: {value: "urn:gsma:imei:35104463-401722-00", why: The pattern is not anchored at its end.}
  imei-letter: {value: "urn:gsma:imei:3510446A-401722-0"}
  imei-no-hyphens: {value: "urn:gsma:imei:351044634017220"}
  imei-no-urn: {value: 35104463-401722-0}
  imei-text-before: {value: "x-urn:gsma:imei:35104463-401722-0", why: The pattern is not anchored at its beginning.}
  imei-other-spare: {value: "urn:gsma:imei:35104463-401722-7", expect: open}
  imei-svn: {value: "urn:gsma:imei:35104463-401722-0;svn=42", expect: open}
  imei-vers: {value: "urn:gsma:imei:35104463-401722-0;vers=0", expect: open}
  uuid: {value: "urn:uuid:0b9e4c72-31af-4d58-8e60-57c2d9fa1e03", expect: accept}
  uuid-upper-case:
    value: urn:uuid:0B9E4C72-31AF-4D58-8E60-57C2D9FA1E03
    expect: accept
    why: RFC 4122 takes hexadecimal digits in either case on input.
  uuid-short: {value: "urn:uuid:0b9e4c72-31af-4d58-8e60-57c2d9fa1e0"}
  uuid-long: {value: "urn:uuid:0b9e4c72-31af-4d58-8e60-57c2d9fa1e034"}
  uuid-not-hexadecimal: {value: "urn:uuid:0b9e4c72-31af-4d58-8e60-57c2d9fa1e0g"}
  uuid-no-hyphens: {value: "urn:uuid:0b9e4c7231af4d588e6057c2d9fa1e03", why: A lenient UUID parser takes this form.}
  other-urn: {value: "urn:example:camera:17", why: Any URN is taken for an instance ID.}
  sip-uri: {value: "sip:camera@${domain}"}
  empty: {value: ""}
  angle-brackets:
    value: <urn:gsma:imei:35104463-401722-0>
    readings: [lexical]
    warn: schema-error
    why: The brackets belong to the SIP +sip.instance parameter, not to the URN.
---
requirement: 9.2.2.6/instance-id
group: later
readings: [instance-id]
expect: {refuse: syntactically incorrect Instance ID URN, naming: [Instance-ID-URN, $value]}
why: Only the first entry of the list is checked.
cases:
  imei: {set: "mcvideo-UE-id/Instance-ID-URN[2]", value: "urn:gsma:imei:86731902-118204-0", expect: accept}
  imei-tac-of-7: {set: "mcvideo-UE-id/Instance-ID-URN[2]", value: "urn:gsma:imei:8673190-118204-0"}
  after-the-ranges: {append: mcvideo-UE-id, xml: "<Instance-ID-URN>urn:example:camera:18</Instance-ID-URN>",
    expect: {refuse: syntactically incorrect Instance ID URN, naming: [Instance-ID-URN, "urn:example:camera:18"]}}
---
requirement: 9.2.2.6/instance-id
group: root-attribute
readings: [instance-id]
set: "@Instance-ID-URN"
cases:
  imei: {value: "urn:gsma:imei:35104463-401722-0", expect: accept}
  other-urn:
    value: urn:example:camera:17
    expect: accept
    warn: {refuse: any}
    why: The rule is about the element, not the root's attribute of the same name.
---
# A server that keeps <mcvideo-UE-id> apart from the document has no parent to put these in.
requirement: 9.2.2.6/instance-id
group: node
via: node
readings: [instance-id, round-trip]
set: mcvideo-UE-id/Instance-ID-URN[2]
cases:
  imei: {value: "urn:gsma:imei:86731902-118204-0", expect: accept, warn: {error: no-parent}}
  imei-snr-of-5:
    value: urn:gsma:imei:86731902-11820-0
    expect: {refuse: syntactically incorrect Instance ID URN, naming: [Instance-ID-URN, $value]}
    warn: {error: no-parent}
