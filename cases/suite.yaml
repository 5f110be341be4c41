# The outline of the suite: its clauses, and what the runner has to know about each document type.
format: 1

clauses:
  7.5.2.6: {title: MCPTT service configuration, start: mcptt-service-config, also: [8.4.2.6]}
  9.2.2.6: {title: MCVideo UE configuration, start: mcvideo-ue-config}
  9.3.2: {title: MCVideo user profile, start: mcvideo-user-profile}
  9.4.2.6: {title: MCVideo service configuration, start: mcvideo-service-config}
  10.4.2.6: {title: MCData service configuration, start: mcdata-service-config}
  rfc4825: {title: XCAP protocol, start: mcvideo-ue-config}

# A case with `start: writable` runs on the first of these that the target lets us write and that has its roles.
writable: [mcvideo-ue-config, mcvideo-user-profile, mcptt-service-config, mcvideo-service-config, mcdata-service-config]

# roles:     variables that say what plays each part in those cases; docs/roles.md describes them
# top:       the element that the paths in tables start from, where it is not the root
# setting:   an element that every reading keeps, and another valid value for it: $setting and $other-value
# defaults:  values that a server may fill in or leave out on GET
# omissible: elements that a server may leave out on GET, by the end of their path
documents:
  mcptt-service-config:
    top: service-configuration-params
    setting: [common/min-length-alias, 19]
    defaults: &service-defaults
      confidentiality-protection: "true"
      integrity-protection: "true"
      allow-signalling-protection: "true"
      allow-floor-control-protection: "true"
      allow-transmission-control-protection: "true"
      num-levels-priority-hierarchy: "4"
    omissible: [off-network/private-call/max-duration-without-floor-control]
    roles:
      # These have no free text and no list, and their one attribute has one valid value.
      - &service-roles
        duplicate-rule: "yes"
        ignores-unknown: "yes"
        other-mime: ${mime:mcvideo-user-profile}
        other-root: mcvideo-user-profile
        section: common
        other-section: off-network
        other-child: default-prose-per-packet-priority
        nested: off-network/default-prose-per-packet-priority
        spare: off-network
        fixed-value: $other-value
        attribute: "@domain"
        attribute-text: $domain
        other-attribute: "@domain"
        fixed-attribute: $domain
        top-attribute: "@domain"
        top-attribute-text: $domain
        new-attribute: common/@note
        new-attribute-value: reviewed
        keyed: .
        key-name: domain
        key: $domain
        keyed-mark: default-prose-per-packet-priority
        beyond-keyed: $root
        several: "*"
        entry-part: anyExt
        new: common/anyExt
        new-element: <anyExt/>
        invalid: "@domain"
        invalid-value: $unknown-domain
        ruled: "@domain"
        ruled-out: $unknown-domain
        quoted: "@domain"
        spaced: off-network
        after-spaced: "\n  </service-configuration-params>"
      - &call-roles
        setting-mark: min-length-alias
        second-value: 20
        number: common/min-length-alias
        number-rule: "yes"
        leading: common/broadcast-group/num-levels-group-hierarchy
        leading-value: 4
        early: common/min-length-alias
        early-element: <min-length-alias xmlns="${namespace}">3</min-length-alias>
        holder: common/broadcast-group
        held: num-levels-group-hierarchy
        beyond-holder: min-length-alias
        list-last: common/broadcast-group/num-levels-user-hierarchy
        list-length: 2
        other-entry: <num-levels-user-hierarchy xmlns="${namespace}">1</num-levels-user-hierarchy>
        second-by-wildcards: "*[1]/*[2]/*[2]"
        second-by-positions: common[1]/broadcast-group[1]/num-levels-user-hierarchy[1]
        second-mark: num-levels-user-hierarchy
        before-second: num-levels-group-hierarchy
        after-second: on-network
        new-after: common/broadcast-group
        section-end: "</broadcast-group>\n    "
        setting-gap: "\n      \n      <broadcast-group"
      - required: on-network/fc-timers-counters/C7-floor-idle
  mcvideo-service-config:
    top: service-configuration-params
    setting: [common/min-length-alias, 19]
    defaults: *service-defaults
    roles: [*service-roles, *call-roles]
  mcdata-service-config:
    top: service-configuration-params
    setting: [common/tx-and-rx-control/time-temp-data-waiting, PT49S]
    defaults: *service-defaults
    roles:
      - *service-roles
      - on-network-rule: "yes"
        setting-mark: time-temp-data-waiting
        second-value: PT50S
        number: on-network/tx-and-rx-control/max-payload-size-sds-cplane-bytes
        leading: on-network/file-availability/default-file-availability
        leading-value: 1800
        early: common/tx-and-rx-control/time-temp-data-waiting
        early-element: <time-temp-data-waiting xmlns="${namespace}">PT45S</time-temp-data-waiting>
        holder: on-network/file-availability
        held: default-file-availability
        beyond-holder: signalling-protection
        list-last: on-network/tx-and-rx-control/max-data-size-auto-recv-bytes
        list-length: 4
        other-entry: <max-data-size-auto-recv-bytes xmlns="${namespace}">10000</max-data-size-auto-recv-bytes>
        second-by-wildcards: "*[2]/*[1]/*[2]"
        second-by-positions: on-network[1]/tx-and-rx-control[1]/max-payload-size-sds-cplane-bytes[1]
        second-mark: max-payload-size-sds-cplane-bytes
        before-second: max-data-size-sds-bytes
        after-second: max-data-size-fd-bytes
        new-after: common/tx-and-rx-control
        section-end: "</tx-and-rx-control>\n    "
        setting-gap: "\n        \n        <time-periodic-announcement"
  mcvideo-ue-config:
    setting: [name, Helmet viewer]
    omissible: [mcvideo-UE-id]
    roles:
      other-mime: ${mime:mcvideo-user-profile}
      other-root: mcptt-UE-configuration
      home: $directory
      encoded-uri: $document-encoded
      section: common
      other-section: on-network
      other-child: Relay-Service
      nested: on-network/Relayed-MCVIDEO-Group
      spare: anyExt
      setting-mark: Helmet camera
      free-text: name
      after-foreign: name
      latin-1-setting: latin-1-element.txt
      number: common/MCVIDEO-Private-Call/Max-Simul-Call-Nc10
      leading: common/MCVIDEO-Group-Call/Max-Simul-Call-Nc4
      leading-value: 9
      early: name
      early-element: <name xmlns="${namespace}">Too late</name>
      holder: common/MCVIDEO-Private-Call
      held: Max-Simul-Call-Nc10
      beyond-holder: Group-Call
      attribute: common/@index
      attribute-text: c1
      free-attribute: common/@index
      other-attribute: on-network/@index
      optional-attribute: on-network/@index
      top-attribute: "@domain"
      top-attribute-text: $domain
      new-attribute: "@Instance-ID-URN"
      new-attribute-value: urn:gsma:imei:35104463-401722-0
      keyed: name
      repeatable: name
      key-name: index
      key: n1
      keyed-mark: Helmet camera
      beyond-keyed: common
      entries: &priorities common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority
      several: *priorities
      list-last: &last-priority common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority[3]
      list-length: 3
      entry-part: group-priority-hierarchy
      entry-content: >-
        <MCVIDEO-Group-ID>sip:air@${domain}</MCVIDEO-Group-ID>
        <group-priority-hierarchy>5</group-priority-hierarchy>
      other-entry: >-
        <MCVIDEO-Group-Priority xmlns="${namespace}"><MCVIDEO-Group-ID>sip:air@${domain}</MCVIDEO-Group-ID>
        <group-priority-hierarchy>1</group-priority-hierarchy></MCVIDEO-Group-Priority>
      nth-entry: >-
        <MCVIDEO-Group-Priority><MCVIDEO-Group-ID>sip:team-{n}@${domain}</MCVIDEO-Group-ID>
        <group-priority-hierarchy>1</group-priority-hierarchy></MCVIDEO-Group-Priority>
      second-by-wildcards: common/*[2]/*[3]/*[2]
      second-by-positions: common/MCVIDEO-Group-Call[1]/Prioritized-MCVIDEO-Group[1]/MCVIDEO-Group-Priority[2]
      second-mark: sip:rescue@
      before-second: sip:command@
      after-second: sip:logistics@
      new: common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group/MCVIDEO-Group-Priority[4]
      new-after: *last-priority
      new-element: |-
        <MCVIDEO-Group-Priority>
                  <MCVIDEO-Group-ID>sip:logistics@${domain}</MCVIDEO-Group-ID>
                  <group-priority-hierarchy>2</group-priority-hierarchy>
                </MCVIDEO-Group-Priority>
      required: common/MCVIDEO-Private-Call
      closed: common/MCVIDEO-Private-Call
      closed-section: on-network
      invalid: "@domain"
      invalid-value: $unknown-domain
      ruled: "@domain"
      ruled-out: $unknown-domain
      quoted: mcvideo-UE-id/Instance-ID-URN[1]
      spaced: on-network/IPv6Preferred
      after-spaced: "\n    <Relay-Service>"
      section-end: "</MCVIDEO-Group-Call>\n  "
      setting-gap: "\n  \n  <common"
  mcvideo-user-profile:
    setting: [Name, Early shift]
    defaults: {allow-private-call: "false"}
    roles:
      unknown-rules: "yes"
      other-mime: ${mime:mcvideo-ue-config}
      other-root: mcptt-user-profile
      other-bindings: ' xmlns:cp="urn:ietf:params:xml:ns:common-policy"'
      home: $directory
      encoded-uri: $document-encoded
      section: Common
      other-section: OnNetwork
      other-child: MaxSimultaneousVideoStreams
      nested: OnNetwork/ImplicitAffiliations
      spare: ProfileName
      setting-mark: Night shift
      free-text: Name
      after-foreign: Name
      number: OnNetwork/MaxSimultaneousVideoStreams
      leading: OnNetwork/MCVideoGroupInfo[1]/MCVideo-Group-ID/uri-entry
      leading-value: sip:air@${domain}
      early: cp:ruleset/cp:rule[2]/cp:conditions
      early-query: xmlns(cp=urn:ietf:params:xml:ns:common-policy)
      early-element: <cp:conditions xmlns:cp="urn:ietf:params:xml:ns:common-policy"/>
      holder: Common/MCVideoUserID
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
      entry-content: <uri-entry>sip:command@${domain}</uri-entry><display-name>Command</display-name>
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
      required: Common/MCVideoUserID/uri-entry
      closed: Status
      closed-section: OnNetwork
      invalid: Status
      invalid-value: enabled
      ruled: OnNetwork/MCVideoGroupInfo[1]/RelativePresentationPriority
      ruled-out: 256
      quoted: Status
      spaced: Status
      after-spaced: "\n  <ProfileName"
      section-end: ">\n  "
      setting-gap: "\n  \n  <Status"
