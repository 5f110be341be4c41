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

  # `provisional`: schema and rules are known only at second hand, in every edition, and the rules may be incomplete.
  # `off-by-default`: it is tested on somebody's server only if `with` names it. Every type added from now on is so.
  # Where there is a schemas/older/TYPE.xsd, a document that only it admits is open.
  ue-init-config:
    title: UE initial configuration
    clause: 7.2.2.6
    namespace: urn:3gpp:mcptt:mcpttUEinitConfig:1.0
    root: mcptt-UE-initial-configuration
    auid: org.3gpp.mcptt.ue-init-config
    mime: application/vnd.3gpp.mcptt-ue-init-config+xml
    path: users/<xui>/cmscheck-ue
    rules: [ue-init-config, likely-ue-rules]
    provisional: true
    off-by-default: true
    public: true # a UE may read it before any user has logged in
  mcptt-ue-config:
    title: MCPTT UE configuration
    clause: 8.2.2.6
    namespace: urn:3gpp:mcptt:mcpttUEConfig:1.0
    root: mcptt-UE-configuration
    auid: org.3gpp.mcptt.ue-config
    mime: application/vnd.3gpp.mcptt-ue-config+xml
    path: users/<xui>/cmscheck-ue
    rules: [mcptt-ue-config, likely-ue-rules]
    provisional: true
    off-by-default: true
  mcptt-user-profile:
    title: MCPTT user profile
    clause: 8.3.2.6
    namespace: urn:3gpp:mcptt:user-profile:1.0
    root: mcptt-user-profile
    auid: org.3gpp.mcptt.user-profile
    mime: application/vnd.3gpp.mcptt-user-profile+xml
    path: users/<xui>/mcptt-user-profile-<index>.xml
    rules: [mcptt-user-profile]
    provisional: true
    off-by-default: true
  mcdata-user-profile:
    title: MCData user profile
    clause: 10.3.2.6
    namespace: urn:3gpp:ns:mcdata:user-profile:1.0
    root: mcdata-user-profile
    auid: org.3gpp.mcdata.user-profile
    mime: application/vnd.3gpp.mcdata-user-profile+xml
    path: users/<xui>/mcdata-user-profile-<index>.xml
    rules: [mcdata-user-profile]
    provisional: true
    off-by-default: true

# XCAP documents that cmscheck has no schema for, which `validate` names and does not judge. Root and namespace are
# patterns in lower case, since the exact names of the first two are not known.
unjudged:
  mcdata-ue-config: {title: MCData UE configuration, root: mcdata-ue-config*, namespace: "urn:3gpp:*"}
  location-user-config: {title: location user configuration, root: "*location*config*", namespace: "urn:3gpp:*"}
  group: {title: group document, root: group, namespace: "urn:oma:xml:poc:list-service"}
  resource-lists: {title: resource list, root: resource-lists, namespace: "urn:ietf:params:xml:ns:resource-lists"}
  rls-services: {title: list of RLS services, root: rls-services, namespace: "urn:ietf:params:xml:ns:rls-services"}
  xcap-caps: {title: XCAP capabilities document, root: xcap-caps, namespace: "urn:ietf:params:xml:ns:xcap-caps"}
