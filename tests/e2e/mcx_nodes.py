"""Node selectors as VectorCore takes them: local names, the first match, attribute values without quotes."""

import re
from dataclasses import dataclass, field

TAG = re.compile(rb"<!--.*?-->|<!\[CDATA\[.*?]]>|<(/?)([^\s/<>!?]+)((?:\"[^\"]*\"|'[^']*'|[^<>\"'])*)>", re.S)
STEP = re.compile(r"(?:[\w.-]+:)?([\w.*-]+)(?:\[([1-9]\d*)]|\[@(?:[\w.-]+:)?([\w.-]+)=([\"'])(.*)\4])?")


class Refusal(Exception):
    """`element` is that of the conflict report, or None for a 404."""

    def __init__(self, element=None):
        self.element = element


@dataclass
class Node:
    name: bytes
    start: int = 0
    content: int = 0  # where its start tag ends
    closing: int = 0  # where its end tag starts
    end: int = 0
    children: list = field(default_factory=list)


def parse(body):
    path = [Node(b"")]
    for tag in TAG.finditer(body):
        if tag[1] and len(path) > 1:
            node = path.pop()
            node.closing, node.end = tag.span()
        elif tag[2] and not tag[1]:
            node = Node(tag[2], tag.start(), tag.end(), tag.end(), tag.end())
            path[-1].children.append(node)
            if not tag[3].endswith(b"/"):
                path.append(node)
    return path[0]


def attribute(body, node, name):
    pattern = rb"\s(?:[\w.-]+:)?%s\s*=\s*([\"'])(.*?)\1" % re.escape(name.split(":")[-1].encode())
    return re.compile(pattern, re.S).search(body, node.start, node.content)


def select(body, selector):
    """The last step's parent, the element, and the attribute's name; None for each that is not there."""
    steps = re.findall(r"(?:\"[^\"]*\"|'[^']*'|[^/])+", selector)
    if not steps or steps[-1] == "namespace::*":
        raise Refusal()
    name = steps.pop()[1:] if steps[-1].startswith("@") else None
    parent, node = None, parse(body)
    for step in map(STEP.fullmatch, steps):
        if not step:
            raise Refusal("cannot-insert")
        parent, matches = node, []
        for child in node.children if node else ():
            value = step[3] and attribute(body, child, step[3])
            if step[1].encode() in (b"*", child.name.split(b":")[-1]):
                matches += [child] if not step[3] or (value and value[2] == step[5].encode()) else []
        node = next(iter(matches[int(step[2] or 1) - 1:]), None)
    return parent, node, name


def read(body, selector):
    """The type and the bytes."""
    _, node, name = select(body, selector)
    value = node and name and attribute(body, node, name)
    if not node or (name and not value):
        raise Refusal()
    if name:
        return "application/xcap-att+xml", value[2]
    return "application/xcap-el+xml", body[slice(node.start, node.end)]


def write(body, selector, new):
    """The status and the edited document. With None for `new`, the node is deleted."""
    parent, node, name = select(body, selector)
    value = node and name and attribute(body, node, name)
    if new is None and not (value if name else node):
        raise Refusal()
    if not (node if name else parent):
        raise Refusal("no-parent")
    status = 204 if new is None else 200 if (value if name else node) else 201
    if name:
        if new and re.search(b'["<]', new):
            raise Refusal("not-xml-att-value")
        start, end = value.span() if value else (node.start + 1 + len(node.name),) * 2
        spelling = value[0].split(b"=")[0] if value else b" " + name.encode()
        return status, body[:start] + (b"" if new is None else b'%s="%s"' % (spelling, new)) + body[end:]
    if node:
        # The edit goes to the first place with the same text, which need not be the node.
        return status, body.replace(body[slice(node.start, node.end)], new or b"", 1)
    at = parent.closing
    if at == parent.end and parent.name:
        return status, body[:at].removesuffix(b"/>") + b">%s</%s>" % (new, parent.name) + body[at:]
    return status, body[:at] + new + body[at:]
