# <Default-user-profile> has to name a profile that exists. Accepting a breach only warns.
format: 1
requirement: 7.2.2.6/schema
group: default-profile
readings: [other-documents]
after: name
expect: [schema-error, {refuse: any}]
cases:
  no-user-id: {xml: '<Default-user-profile user-profile-index="1"/>'}
  no-index: {xml: '<Default-user-profile User-ID="${xui}"/>'}
  index-above: {xml: '<Default-user-profile User-ID="${xui}" user-profile-index="256"/>'}
---
# No profile has such an ID either, so either rule may answer.
requirement: 7.2.2.6/default-user-id
readings: [other-documents]
after: name
expect: {refuse: any}
warn: [accept, refusal]
cases:
  no-scheme: {xml: '<Default-user-profile User-ID="default" user-profile-index="1"/>'}
  space: {xml: '<Default-user-profile User-ID="sip:night shift@${domain}" user-profile-index="1"/>'}
  empty: {xml: '<Default-user-profile User-ID="" user-profile-index="1"/>'}
---
requirement: 7.2.2.6/default-profile-user
readings: [other-documents]
expect: {refuse: any}
warn: [accept, refusal]
cases:
  unknown: {after: name, xml: &unknown '<Default-user-profile User-ID="${unknown-xui}" user-profile-index="1"/>'}
  by-node: {node: $root/Default-user-profile, body: *unknown, append: ., xml: *unknown}
---
# Each case makes a scratch MCPTT profile, with an index that no user is likely to have, and deletes it again.
requirement: 7.2.2.6/default-profile-index
readings: [other-documents]
needs: [mcptt-user-profile]
unless-same: [$profile-index, 214]
cases:
  exists:
    steps:
      - &create
        uri: &scratch ${auid:mcptt-user-profile}/${path:mcptt-user-profile:parent}/mcptt-user-profile-214.xml
        type: ${mime:mcptt-user-profile}
        body: >-
          <mcptt-user-profile xmlns="${namespace:mcptt-user-profile}" XUI-URI="${xui}" user-profile-index="214">
          <Status>true</Status><ProfileName>mcptt-user-profile-214.xml</ProfileName><Common index="1">
          <UserAlias><alias-entry index="1">Scratch</alias-entry></UserAlias>
          <MCPTTUserID index="1"><uri-entry>${xui}</uri-entry></MCPTTUserID></Common></mcptt-user-profile>
        stored: unchecked
        expect: accept
        warn: denied
      - &name-it
        after: name
        xml: <Default-user-profile User-ID="${xui}" user-profile-index="214"/>
        expect: accept
      - {remove: Default-user-profile, expect: accept}
      - &delete {method: DELETE, uri: *scratch, expect: accept}
  other-index:
    steps:
      - *create
      - after: name
        xml: <Default-user-profile User-ID="${xui}" user-profile-index="215"/>
        expect: {refuse: any}
        warn: [accept, refusal]
      - *delete
    why: Any profile of the user will do.
  other-index-by-node:
    steps:
      - *create
      - *name-it
      - via: node
        set: Default-user-profile/@user-profile-index
        value: 215
        expect: {refuse: any}
        warn: [accept, refusal]
      - {remove: Default-user-profile, expect: accept}
      - *delete
  other-user:
    steps:
      - *create
      - after: name
        xml: <Default-user-profile User-ID="${unknown-xui}" user-profile-index="214"/>
        expect: {refuse: any}
        warn: [accept, refusal]
      - *delete
    why: Any user's profile with that index will do.
  deleted:
    steps:
      - *create
      - *delete
      - after: name
        xml: <Default-user-profile User-ID="${xui}" user-profile-index="214"/>
        expect: {refuse: any}
        warn: [accept, refusal]
    why: A profile that existed once is remembered.
