# What the runner has to know about the MCPTT UE configuration. The keys are those of suite.yaml.
format: 1
clauses:
  8.2.2.6: {title: MCPTT UE configuration, start: mcptt-ue-config, provisional: true}
writable: [mcptt-ue-config]
documents:
  mcptt-ue-config:
    setting: [name, Spare handset]
    omissible: [mcptt-UE-id]
    roles:
      unknown-rules: "yes"
      other-mime: ${mime:mcvideo-user-profile}
      other-root: mcvideo-UE-configuration
      home: $directory
      encoded-uri: $document-encoded
      section: common
      other-section: on-network
      other-child: Relay-Service
      nested: on-network/Relayed-MCPTT-Group
      spare: anyExt
      setting-mark: Patrol handset
      free-text: name
      latin-1-setting: latin-1-element.txt
      number: common/MCPTT-Group-Call/Max-Simul-Trans-N5
      leading: common/MCPTT-Group-Call/Max-Simul-Call-N4
      leading-value: 5
      early: name
      early-element: <name xmlns="${namespace}">Too late</name>
      holder: common/private-call
      held: Max-Simul-Call-N10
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
      keyed-mark: Patrol handset
      beyond-keyed: common
      entries: &priorities common/MCPTT-Group-Call/Prioritized-MCPTT-Group/MCPTT-Group-Priority
      several: *priorities
      list-last: &last-priority common/MCPTT-Group-Call/Prioritized-MCPTT-Group/MCPTT-Group-Priority[3]
      list-length: 3
      entry-part: group-priority-hierarchy
      entry-content: >-
        <MCPTT-Group-ID>sip:air@${domain}</MCPTT-Group-ID>
        <group-priority-hierarchy>5</group-priority-hierarchy>
      other-entry: >-
        <MCPTT-Group-Priority xmlns="${namespace}"><MCPTT-Group-ID>sip:air@${domain}</MCPTT-Group-ID>
        <group-priority-hierarchy>1</group-priority-hierarchy></MCPTT-Group-Priority>
      nth-entry: >-
        <MCPTT-Group-Priority><MCPTT-Group-ID>sip:team-{n}@${domain}</MCPTT-Group-ID>
        <group-priority-hierarchy>1</group-priority-hierarchy></MCPTT-Group-Priority>
      second-by-wildcards: common/*[2]/*[3]/*[2]
      second-by-positions: common/MCPTT-Group-Call[1]/Prioritized-MCPTT-Group[1]/MCPTT-Group-Priority[2]
      second-mark: sip:rescue@
      before-second: sip:command@
      after-second: sip:logistics@
      new: common/MCPTT-Group-Call/Prioritized-MCPTT-Group/MCPTT-Group-Priority[4]
      new-after: *last-priority
      new-element: >-
        <MCPTT-Group-Priority><MCPTT-Group-ID>sip:medics@${domain}</MCPTT-Group-ID>
        <group-priority-hierarchy>3</group-priority-hierarchy></MCPTT-Group-Priority>
      required: common/private-call
      closed: common/private-call
      closed-section: on-network
      invalid: on-network/IPv6Preferred
      invalid-value: maybe
      ruled: common/private-call/Max-Simul-Call-N10
      ruled-out: 5
      quoted: on-network/IPv6Preferred
      spaced: on-network/IPv6Preferred
      after-spaced: "\n    <Relay-Service>"
      section-end: "</MCPTT-Group-Call>\n  "
      setting-gap: "\n  \n  <common"
