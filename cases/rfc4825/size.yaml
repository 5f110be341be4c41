# Large documents and long texts. Each large body is a little over 64 KiB, and what matters stands after the bulk.
format: 1
requirement: rfc4825/size
for-each: "*"
start: $each
readings: [size]
edits: [{before: /, xml: "<!-- a line of remarks -->\n", times: 2500}]
expect: accept
warn: [{status: 413}, refusal]
cases:
  large: {set: $setting, value: $other-value, why: The body is read into a buffer or a column of fixed size.}
  large-list:
    edits: [{append: "${entries:parent}", xml: $nth-entry, times: 500}]
    why: A list is cut after so many entries, or the document after so many bytes.
  long-text:
    edits: [{set: $free-text, value: "Unit-{n}.", times: 40}]
    why: Text is cut at 255 characters.
  very-long-text:
    edits: [{set: $free-text, value: "Unit-{n}.", times: 7000}]
    why: The parser hands a long text over in pieces, and only one is kept.
  long-attribute:
    edits: [{set: $free-attribute, value: "u{n}.", times: 300}]
    why: An attribute's value is cut at 255 characters.
---
requirement: rfc4825/size
for-each: "*"
start: $each
readings: [size]
edits: [{before: /, xml: "<!-- a line of remarks -->\n", times: 2500}]
expect: refusal
warn: {status: 413}
why: Only the beginning of a large body is checked, or none of it.
cases:
  large-with-invalid-value: {set: $invalid, value: $invalid-value}
  large-with-invalid-end: {append: /, xml: no text belongs here}
  large-list-with-invalid-end:
    edits:
      - {append: "${entries:parent}", xml: $nth-entry, times: 500}
      - {append: "${entries:parent}", xml: no text belongs here}
---
requirement: rfc4825/size
start: writable
readings: [size]
cases:
  large-and-truncated:
    edits: [{prepend: /, xml: "<!-- a line of remarks -->\n", times: 2500}]
    rewrite: ["</${root}>", ""]
    expect: refusal
    warn: {status: 413}
    why: Only the beginning of a large body is parsed.
  large-chunked:
    readings: [http-latitude]
    edits: [{prepend: /, xml: "<!-- a line of remarks -->\n", times: 2500}]
    set: $setting
    value: $other-value
    headers: {Transfer-Encoding: chunked}
    expect: accept
    warn: [{status: [411, 413]}, refusal]
    why: Only the first chunk is read.
  large-beyond-ascii:
    set: $free-text
    value: カメラ𝄞
    times: 5200
    expect: accept
    warn: [{status: 413}, refusal]
    why: Each block of the body is decoded alone, which breaks the character at its end.
  long-element:
    via: node
    set: $free-text
    value: Unit-{n}.
    times: 7000
    expect: accept
    warn: [{status: 413}, refusal]
    why: The body of a node has a smaller buffer than that of a document.
  long-attribute:
    via: node
    set: $free-attribute
    value: u{n}.
    times: 300
    expect: accept
    warn: [{status: 413}, refusal]
    why: An attribute's value is cut at 255 characters.
  nodes-of-large:
    why: The result of a node operation is written to a buffer of fixed size, or is not validated.
    steps:
      - {prepend: /, xml: "<!-- a line of remarks -->\n", times: 2500, expect: accept, warn: [{status: 413}, refusal]}
      - {via: node, set: $setting, value: $other-value, expect: accept, warn: [{status: 413}, refusal]}
      - {via: node, set: $invalid, value: $invalid-value, expect: refusal, warn: {status: 413}}
  far-position:
    why: A position is kept in one byte.
    steps:
      - {append: "${entries:parent}", xml: $nth-entry, times: 500, expect: accept, warn: [{status: 413}, refusal]}
      - method: GET
        node: ${entries:node}[${list-length:+300}]
        expect: {status: 200, contains: [team-300@]}
