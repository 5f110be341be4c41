# Each edition inherits from the one before it: it has schemas/EDITION/TYPE.xsd only for the types that it changes.
editions:
  base: {provisional: false}
  functional-alias: {provisional: false}
  v20: {provisional: true}

# auid, mime and path are defaults that a target's configuration can replace (the `addresses` reading).
documents:
  mcptt-service-config:
    title: MCPTT service configuration
    clause: 7.5.2.6
    namespace: urn:3gpp:ns:mcpttServiceConfig:1.0
    root: service-configuration-info
    auid: org.3gpp.mcptt.service-config
    mime: application/vnd.3gpp.mcptt-service-config+xml
    path: global/service-config.xml
    rules: [service-values, resource-priority, service-structure]
  mcvideo-ue-config:
    title: MCVideo UE configuration
    clause: 9.2.2.6
    namespace: urn:3gpp:mcvideo:mcvideoUEConfig:1.0
    root: mcvideo-UE-configuration
    auid: org.3gpp.mcvideo.ue-config
    mime: application/vnd.3gpp.mcvideo-ue-config+xml
    path: users/<xui>/cmscheck-ue
    rules: [ue-config]
  mcvideo-user-profile:
    title: MCVideo user profile
    clause: 9.3.2
    namespace: urn:3gpp:ns:mcvideo:user-profile:1.0
    root: mcvideo-user-profile
    auid: org.3gpp.mcvideo.user-profile
    mime: application/vnd.3gpp.mcvideo-user-profile+xml
    path: users/<xui>/mcvideo-user-profile-<index>.xml
    rules: [user-profile]
    all-rules-known: false # 9.3.2.6 is not among the texts
  mcvideo-service-config:
    title: MCVideo service configuration
    clause: 9.4.2.6
    namespace: urn:3gpp:ns:mcvideoServiceConfig:1.0
    root: service-configuration-info
    auid: org.3gpp.mcvideo.service-config
    mime: application/vnd.3gpp.mcvideo-service-config+xml
    path: global/mcvideo-service-config.xml
    rules: [service-values, resource-priority, service-structure]
  mcdata-service-config:
    title: MCData service configuration
    clause: 10.4.2.6
    namespace: urn:3gpp:ns:mcdataServiceConfig:1.0
    root: service-configuration-info
    auid: org.3gpp.mcdata.service-config
    mime: application/vnd.3gpp.mcdata-service-config+xml
    path: global/mcdata-service-config.xml
    rules: [service-values, resource-priority, service-structure]
