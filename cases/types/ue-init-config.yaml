# What the runner has to know about the UE initial configuration. The keys are those of suite.yaml.
format: 1
clauses:
  7.2.2.6: {title: UE initial configuration, start: ue-init-config, provisional: true}
writable: [ue-init-config]
documents:
  ue-init-config:
    setting: [name, Spare handset]
    omissible: [mcptt-UE-id]
    roles:
      unknown-rules: "yes"
      public: "yes"
      other-mime: ${mime:mcvideo-user-profile}
      other-root: mcptt-UE-configuration
      home: $directory
      encoded-uri: $document-encoded
      section: off-network
      other-section: on-network
      other-child: HPLMN
      nested: on-network/Timers
      spare: off-network
      setting-mark: Patrol handset
      free-text: name
      after-foreign: name
      number: on-network/Timers/T103
      leading: on-network/Timers/T100
      leading-value: 4
      holder: on-network/Timers
      held: T132
      beyond-holder: HPLMN
      attribute: on-network/@index
      attribute-text: o1
      free-attribute: on-network/@index
      other-attribute: off-network/@index
      optional-attribute: off-network/@index
      top-attribute: "@domain"
      top-attribute-text: $domain
      new-attribute: "@Instance-ID-URN"
      new-attribute-value: urn:gsma:imei:35104463-401722-0
      keyed: name
      repeatable: name
      key-name: index
      key: n1
      keyed-mark: Patrol handset
      beyond-keyed: on-network
      several: on-network/HPLMN/VPLMN
      list-last: on-network/HPLMN/VPLMN[2]
      list-length: 3
      entry-part: service
      other-entry: >-
        <VPLMN xmlns="${namespace}" PLMN="00103"><service><MCPTT-to-con-ref>voice.west</MCPTT-to-con-ref>
        <MC-common-core-to-con-ref>core.west</MC-common-core-to-con-ref>
        <MC-ID-to-con-ref>login.west</MC-ID-to-con-ref></service></VPLMN>
      second-by-wildcards: on-network/*[2]/*[2]
      second-by-positions: on-network[1]/HPLMN[1]/VPLMN[1]
      second-mark: voice.north
      before-second: voice.home
      after-second: voice.south
      new: on-network/HPLMN/VPLMN[3]
      new-after: on-network/HPLMN/VPLMN[2]
      new-element: >-
        <VPLMN PLMN="00104"><service><MCPTT-to-con-ref>voice.east</MCPTT-to-con-ref>
        <MC-common-core-to-con-ref>core.east</MC-common-core-to-con-ref>
        <MC-ID-to-con-ref>login.east</MC-ID-to-con-ref></service></VPLMN>
      required: on-network/Timers/T104
      invalid: on-network/integrity-protection-enabled
      invalid-value: enabled
      ruled: on-network/App-Server-Info/tls-tunnel-auth-method/mutual-authentication
      ruled-out: "true"
      quoted: on-network/integrity-protection-enabled
      spaced: on-network/GMS-URI
      after-spaced: "\n    <group-creation-XUI>"
      section-end: "</Counters>\n  "
      setting-gap: "\n  \n  <on-network"
