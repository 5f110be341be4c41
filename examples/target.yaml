# A target's configuration: cmscheck probe --config target.yaml, then cmscheck run --config target.yaml.
# Every key may be left out; the values here are the defaults unless a comment says otherwise. Flags win over the
# file. Relative paths start beside this file, and ~/ is your home folder. Certificates and keys are PEM files.
format: 1

# The XCAP root: take the # off and give yours. --target, --exec or --plugin takes its place. With none of them,
# `run` tests the embedded reference.
# root: https://cms.lab.example.org/xcap-root/
# What reports call the target (default: its root).
# label: Lab CMS 4.2

# base, functional-alias or v20. `cmscheck probe` tells which one a server fits.
edition: base

# What the target is provisioned with. It has to know `domain` and `xui`, and neither the `unknown-` ones nor
# made-up names that merely start or end like them. None may hold a space or any of <>&"'$
domain: example.org
unknown-domain: unknown.example.net
xui: sip:user@example.org
unknown-xui: sip:nobody@unknown.example.net
# A relay service code in the notation that the target takes.
relay-code: "123456"
# The user profile that the cases overwrite.
profile-index: 1

# Where the target keeps each document. A path is what follows the AUID, not percent-encoded, and may hold <xui>,
# <domain> and <index>. The few cases whose wrong URI or MIME type is a right one here are left out.
documents:
  mcptt-service-config:
    auid: org.3gpp.mcptt.service-config
    mime: application/vnd.3gpp.mcptt-service-config+xml
    path: global/service-config.xml # or with an organisation's folder: global/<domain>/service-config.xml
    access: read-write # or read-only: it is judged as it is served, and never written
    # read-path: global/<domain>/service-config.xml # where a client reads it, if not at `path`
  mcvideo-service-config: {path: global/mcvideo-service-config.xml}
  mcdata-service-config: {path: global/mcdata-service-config.xml}
  mcvideo-ue-config: {path: users/<xui>/cmscheck-ue}
  mcvideo-user-profile: {path: users/<xui>/mcvideo-user-profile-<index>.xml}
  ue-init-config: {path: users/<xui>/cmscheck-ue}
  mcptt-ue-config: {path: users/<xui>/cmscheck-ue}
  mcptt-user-profile: {path: users/<xui>/mcptt-user-profile-<index>.xml}
  mcdata-user-profile: {path: users/<xui>/mcdata-user-profile-<index>.xml}

# The last four of those types are tested, and so overwritten, only if they are named here. Their verdicts are provisional.
with: []

# Features that the target lacks: node-operations, xcap-caps, credentials, or any document type above. Their cases
# are skipped, and the result is called partial.
without: []

# Secrets come from the environment, a file or a command, never from here (no defaults). docs/credentials.md has more.
# The administrator, with one of bearer, oauth, basic and digest:
# credentials:
#   bearer: {env: CMS_TOKEN} # or {file: admin.token} or {command: ./get-token}, which are tried again when it expires
#   basic: {user: admin, password: {env: CMS_PASSWORD}}
#   digest: {user: admin, password: {file: password.txt}}
#   oauth: # then: cmscheck login --config target.yaml
#     issuer: https://idms.lab.example.org # or token-endpoint, and authorization-endpoint for the login
#     client-id: lab
#     refresh-token: {file: admin.token}
#     redirect-uri: http://127.0.0.1:8765/done # as registered (default: a free port, and the path /callback)
#     client-secret: {env: CMS_CLIENT_SECRET} # for a confidential client
#     client-authentication: basic # or post
#     scope: openid 3gpp:mc:ptt_config_management_service # (default: with the video and data scopes too)
#     acr-values: 3gpp:acr:password
# Ordinary users, for the authorization cases. Each takes the keys of `credentials`. Any party may also have `headers`
# and a certificate under `tls` that are its alone.
# identities:
#   user: {bearer: {file: user.token}} # the one who is `xui`
#   other-user: {xui: "sip:other@example.org", bearer: {file: other.token}}
#   unscoped: {bearer: {file: narrow.token}} # the user's token without the service's scope
# tls:
#   ca: lab-ca.pem
#   certificate: client.pem
#   key: client.key
#   key-password: {env: CMS_KEY_PASSWORD}
# headers:
#   X-3GPP-Intended-Identity: '"sip:user@example.org"'
#   X-Api-Key: {env: CMS_API_KEY}

# Seconds for one whole request and its answer.
timeout: 10
# At most this many requests a second; 0 is no limit.
rate: 0
