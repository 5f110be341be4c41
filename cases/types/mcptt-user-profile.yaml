# What the runner has to know about the MCPTT user profile. The keys are those of suite.yaml.
format: 1
clauses:
  8.3.2.6: {title: MCPTT user profile, start: mcptt-user-profile, provisional: true}
writable: [mcptt-user-profile]
documents:
  mcptt-user-profile:
    setting: [Name, Early shift]
    # An absent permission is mostly false.
    defaults:
      allow-activate-adhoc-group-emergency-alert: "false"
      allow-activate-emergency-alert: "false"
      allow-adhoc-group-call: "false"
      allow-adhoc-group-call-participation: "false"
      allow-automatic-commencement: "false"
      allow-call-forwarding: "false"
      allow-call-transfer: "false"
      allow-call-transfer-to-any-user: "false"
      allow-cancel-adhoc-group-emergency-alert: "false"
      allow-cancel-emergency-alert: "false"
      allow-cancel-group-emergency: "false"
      allow-cancel-imminent-peril: "false"
      allow-cancel-private-call-call-back: "false"
      allow-cancel-private-emergency-call: "false"
      allow-create-delete-user-alias: "false"
      allow-create-group-broadcast-group: "false"
      allow-create-user-broadcast-group: "false"
      allow-emergency-adhoc-group-call: "false"
      allow-emergency-group-call: "false"
      allow-emergency-private-call: "false"
      allow-enable-disable-UE: "false"
      allow-enable-disable-user: "false"
      allow-failure-restriction: "false"
      allow-force-auto-answer: "false"
      allow-functional-alias-binding-with-group: "false"
      allow-imminent-peril-adhoc-group-call: "false"
      allow-imminent-peril-call: "false"
      allow-imminent-peril-change: "false"
      allow-listen-both-overriding-and-overridden: "false"
      allow-location-info-when-talking: "false"
      allow-manual-commencement: "false"
      allow-manual-off-network-switch: "false"
      allow-off-network-group-call-change-to-emergency: "false"
      allow-offnetwork: "false"
      allow-override-of-transmission: "false"
      allow-presence-status: "false"
      allow-private-call: "false"
      allow-private-call-floor-control-protection: "false"
      allow-private-call-media-protection: "false"
      allow-private-call-participation: "false"
      allow-private-call-to-any-user: "false"
      allow-query-availability-for-private-calls: "false"
      allow-query-functional-alias-other-user: "false"
      allow-recommend-to-affiliate-other-users: "false"
      allow-regroup: "false"
      allow-request-affiliated-groups: "false"
      allow-request-first-to-answer-call: "false"
      allow-request-locally-initiated-ambient-listening: "false"
      allow-request-presence: "false"
      allow-request-private-call-call-back: "false"
      allow-request-remote-init-group-call: "false"
      allow-request-remote-init-private-call: "false"
      allow-request-remote-initiated-ambient-listening: "false"
      allow-request-to-affiliate-other-users: "false"
      allow-revoke-transmit: "false"
      allow-takeover-functional-alias-other-user: "false"
      allow-to-modify-adhoc-group-call-participants-info: "false"
      allow-to-receive-non-acknowledged-users-information: "false"
      allow-to-receive-private-call-from-any-user: "false"
      allow-to-recv-adhoc-group-call-participants-info: "false"
      allow-to-recv-adhoc-group-emergency-alert-participants-info: "false"
      allow-to-setup-adhoc-group-call-using-emergency-alert-adhoc-group: "false"
      allow-transmit-during-override: "false"
      allow-trigger-remote-floor-request: "false"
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
      holder: Common/MCPTTUserID
      held: uri-entry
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
      required: Common/MCPTTUserID/uri-entry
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
