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

# roles:     variables that say what plays each part in those cases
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
  mcvideo-service-config:
    top: service-configuration-params
    setting: [common/min-length-alias, 19]
    defaults: *service-defaults
  mcdata-service-config:
    top: service-configuration-params
    setting: [common/tx-and-rx-control/time-temp-data-waiting, PT49S]
    defaults: *service-defaults
  mcvideo-ue-config:
    setting: [name, Helmet viewer]
    omissible: [mcvideo-UE-id]
  mcvideo-user-profile:
    setting: [Name, Early shift]
    defaults: {allow-private-call: "false"}
