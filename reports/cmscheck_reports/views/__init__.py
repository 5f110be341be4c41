"""The formats that a report can take. HTML and Markdown need Jinja2; nothing else does."""
