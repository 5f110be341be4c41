# What libxml2-cms serves. Give its address with --target, or the library with --plugin.
format: 1
label: libxml2-cms
edition: base
without: [credentials, mcvideo-service-config, mcdata-service-config, mcvideo-user-profile]
