# Varnish as it comes, with what a test adds.
vcl 4.1;
backend default { .host = "@BEHIND@"; }
@SETTINGS@
