"""The formats that a report can take. Only these modules need Jinja2."""
