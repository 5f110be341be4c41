# What the runner has to know about the MCData user profile. The keys are those of suite.yaml.
format: 1
clauses:
  10.3.2.6: {title: MCData user profile, start: mcdata-user-profile, provisional: true}
writable: [mcdata-user-profile]
documents:
  mcdata-user-profile:
    setting: [Name, Early shift]
    # An absent permission is mostly false.
    defaults:
      allow-activate-adhoc-group-emergency-alert: "false"
      allow-activate-emergency-alert: "false"
      allow-adhoc-group-data-comn: "false"
      allow-adhoc-group-data-comn-participation: "false"
      allow-cancel-adhoc-group-emergency-alert: "false"
      allow-cancel-emergency-alert: "false"
      allow-cancel-emergency-alert-any-user: "false"
      allow-cancel-imminent-peril: "false"
      allow-cancel-private-emergency-call: "false"
      allow-create-delete-user-alias: "false"
      allow-create-group-broadcast-group: "false"
      allow-create-user-broadcast-group: "false"
      allow-emergency-adhoc-group-data-comn: "false"
      allow-emergency-group-call: "false"
      allow-emergency-private-call: "false"
      allow-enable-disable-UE: "false"
      allow-enable-disable-user: "false"
      allow-functional-alias-binding-with-group: "false"
      allow-imminent-peril-adhoc-group-data-comn: "false"
      allow-imminent-peril-call: "false"
      allow-off-network: "false"
      allow-off-network-manual-switch: "false"
      allow-one-to-one-communication-from-any-user: "false"
      allow-presence-status: "false"
      allow-query-functional-alias-other-user: "false"
      allow-recommend-to-affiliate-other-users: "false"
      allow-regroup: "false"
      allow-request-affiliated-groups: "false"
      allow-request-presence: "false"
      allow-request-to-affiliate-other-users: "false"
      allow-store-comms-in-msgstore: "false"
      allow-store-group-comm-in-msgstore: "false"
      allow-store-private-comms-in-msgstore: "false"
      allow-takeover-functional-alias-other-user: "false"
      allow-to-modify-adhoc-group-data-comn-participants-info: "false"
      allow-to-recv-adhoc-group-data-comn-participants-info: "false"
      allow-to-recv-adhoc-group-emergency-alert-participants-info: "false"
      allow-to-setup-data-comn-using-emergency-alert-adhoc-group: "false"
      allow-transmit-data: "false"
    roles:
      unknown-rules: "yes"
      other-mime: ${mime:mcvideo-ue-config}
      other-root: mcvideo-user-profile
      other-bindings: ' xmlns:cp="urn:ietf:params:xml:ns:common-policy"'
      home: $directory
      encoded-uri: $document-encoded
      section: Common
      other-section: OnNetwork
      other-child: MaxAffiliationsN2
      nested: OnNetwork/ImplicitAffiliations
      spare: OffNetwork
      setting-mark: Night shift
      free-text: Name
      after-foreign: Name
      number: OnNetwork/MaxAffiliationsN2
      leading: OnNetwork/ImplicitAffiliations/entry[1]/uri-entry
      leading-value: sip:air@${domain}
      early: cp:ruleset/cp:rule[2]/cp:conditions
      early-query: xmlns(cp=urn:ietf:params:xml:ns:common-policy)
      early-element: <cp:conditions xmlns:cp="urn:ietf:params:xml:ns:common-policy"/>
      holder: Common/MCDataUserID
      held: display-name
      beyond-holder: ParticipantType
      attribute: Common/@index
      attribute-text: 1
      free-attribute: Common/@index
      other-attribute: OnNetwork/@index
      fixed-attribute: 7
      optional-attribute: Common/UserAlias/alias-entry[1]/@index
      top-attribute: "@XUI-URI"
      top-attribute-text: $xui
      new-attribute: OnNetwork/ImplicitAffiliations/@index
      new-attribute-value: 1
      keyed: Common/UserAlias/alias-entry[2]
      repeatable: Common/UserAlias/alias-entry[2]
      key-name: index
      key: 2
      keyed-mark: Watch7
      beyond-keyed: Commander1
      entries: OnNetwork/ImplicitAffiliations/entry
      several: OnNetwork/ImplicitAffiliations/entry
      list-last: OnNetwork/ImplicitAffiliations/entry[2]
      list-length: 2
      entry-part: display-name
      entry-content: <uri-entry>sip:command@${domain}</uri-entry><display-name>Control</display-name>
      other-entry: <entry xmlns="${namespace}" index="3"><uri-entry>sip:air@${domain}</uri-entry></entry>
      nth-entry: >-
        <entry index="1{n}"><uri-entry>sip:team-{n}@${domain}</uri-entry>
        <display-name xml:lang="en">Rescue team {n}</display-name></entry>
      second-by-wildcards: OnNetwork/ImplicitAffiliations/*[2]
      second-by-positions: OnNetwork[1]/ImplicitAffiliations[1]/entry[2]
      second-mark: sip:rescue@
      before-second: sip:command@
      after-second: sip:dispatcher@
      new: OnNetwork/ImplicitAffiliations/entry[3]
      new-after: OnNetwork/ImplicitAffiliations/entry[2]
      new-element: <entry index="3"><uri-entry>sip:air@${domain}</uri-entry></entry>
      required: Common/MCDataUserID/uri-entry
      closed: Status
      closed-section: OnNetwork
      invalid: Status
      invalid-value: enabled
      ruled: "@XUI-URI"
      ruled-out: $unknown-xui
      quoted: Status
      spaced: Status
      after-spaced: "\n  <ProfileName"
      section-end: ">\n  "
      setting-gap: "\n  \n  <Status"
