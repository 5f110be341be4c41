# What the faulty CMS does not implement.
format: 1
without: [node-operations, xcap-caps, mcptt-service-config, mcvideo-service-config, mcvideo-user-profile]
