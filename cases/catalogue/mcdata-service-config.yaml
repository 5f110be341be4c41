# MCData's own requirements, beside those in service-config.yaml.
format: 1
clauses: [10.4.2.6]
requirements:
  xui:
    level: shall
    summary: A request whose document or node URI has an XUI that is not the document's is refused.
    phrase: invalid XUI
  duration-value:
    level: shall
    summary: A duration whose number of seconds is not valid is refused.
    phrase: invalid value for duration
  default-file-availability:
    level: shall
    summary: An on-network configuration without <default-file-availability> is refused.
    phrase: default file availability not provided
  optional-limits:
    level: may
    summary: Each of the four size limits, and <max-file-availability>, can be left out.
  no-size-limit:
    level: shall
    summary: >-
      Where its element is left out, there is no limit on the size of an SDS message, of one sent over the C-plane, of
      an FD message, or of what is received automatically.
    unobservable: The limits apply to MCData traffic, which does not pass through this server.
  no-availability-limit:
    level: shall
    summary: Without <max-file-availability>, a file can stay available for any length of time.
    unobservable: The limit applies to distributed files, which this server does not hold.
  resource-priority-namespace:
    level: shall
    summary: Each of the three resource priorities names a namespace of RFC 8101.
  resource-priority-level:
    level: shall
    summary: Each of the three resource priorities has a level of RFC 8101.
  resource-priority-order:
    level: shall
    summary: The emergency level is at least that of imminent peril, which is at least the normal one.
  operator-agreement:
    level: should
    summary: The operators of the service and of the network settle the three resource priorities between them.
    unobservable: It is an agreement between organisations.
  functional-alias-list:
    editions: [functional-alias, v20]
    source: 10.4.2.1
    level: may
    summary: The on-network <anyExt> can list functional aliases, each with its limits, users and priority.
  max-simultaneous-authorizations:
    editions: [functional-alias, v20]
    source: 10.4.2.1
    level: may
    summary: The on-network <anyExt> can limit how many service authorizations a user holds at once.
