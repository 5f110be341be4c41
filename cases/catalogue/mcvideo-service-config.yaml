# MCVideo's own requirements, beside those in service-config.yaml.
format: 1
clauses: [9.4.2.6]
requirements:
  xui:
    level: shall
    summary: A request whose document or node URI has an XUI that is not the document's is refused.
    phrase: invalid XUI
  semantic-value:
    level: shall
    summary: A <min-length-alias> or hierarchy level that makes no sense is refused.
    phrase: semantic error
  duration-value:
    editions: [v20]
    provisional: true
    level: shall
    summary: A call duration or ad hoc <hang-time> whose number of seconds is not valid is refused.
    phrase: invalid value for duration
  timer-value:
    editions: [v20]
    provisional: true
    level: shall
    summary: T100 to T104 and the five counters are integers from 0 to 255. Others are refused, and named in the phrase.
    phrase: syntactically incorrect timer value
  resource-priority-namespace:
    editions: [v20]
    provisional: true
    level: shall
    summary: Each of the three resource priorities names a namespace of RFC 8101.
  resource-priority-level:
    editions: [v20]
    provisional: true
    level: shall
    summary: Each of the three resource priorities has a level of RFC 8101.
  resource-priority-order:
    editions: [v20]
    provisional: true
    level: shall
    summary: The emergency level is at least that of imminent peril, which is at least the normal one.
  functional-alias-list:
    editions: [functional-alias, v20]
    source: 9.4.2.1
    level: may
    summary: The on-network <anyExt> can give a functional alias with its priority; in v20, a list of them with users.
  max-simultaneous-authorizations:
    editions: [v20]
    source: 9.4.2.3
    level: may
    summary: The on-network <anyExt> can limit how many service authorizations a user holds at once.
