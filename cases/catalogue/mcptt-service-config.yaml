# MCPTT's own requirements, beside those in service-config.yaml. From functional-alias on, 7.5.2 is numbered 8.4.2.
format: 1
clauses: [7.5.2.6]
requirements:
  xui:
    editions: [base, functional-alias]
    level: shall
    summary: A request whose document or node URI has an XUI that is not the document's is refused.
    phrase: invalid XUI
  semantic-value:
    level: shall
    summary: A <min-length-alias>, hierarchy level or <depth> that makes no sense is refused.
    phrase: semantic error
  duration-value:
    level: shall
    summary: A duration whose number of seconds is not valid is refused.
    phrase: invalid value for duration
  ignored-max-duration:
    level: shall
    summary: An off-network <max-duration-without-floor-control> is ignored.
  resource-priority-namespace:
    source: 8.4.2.1
    level: shall
    summary: Each of the three resource priorities names a namespace of RFC 8101. Open in base.
  resource-priority-level:
    source: 8.4.2.1
    level: shall
    summary: Each of the three resource priorities has a level of RFC 8101. Open in base.
  resource-priority-order:
    provisional: true
    level: shall
    summary: The emergency level is at least that of imminent peril, which is at least the normal one. Open before v20.
  functional-alias-list:
    editions: [functional-alias, v20]
    source: 8.4.2.1
    level: may
    summary: The on-network <anyExt> can list functional aliases, each with its limits, users and priority.
  max-simultaneous-authorizations:
    editions: [functional-alias, v20]
    source: 8.4.2.1
    level: may
    summary: The on-network <anyExt> can limit how many service authorizations a user holds at once.
