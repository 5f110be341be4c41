"""Mocks of three public MCX servers, which generate most of their documents and want a bearer token.

    with mcx.serving(mcx.Cims()) as root:
        ...

They serve what the real ones do where ../shared has that, and otherwise documents of our own.
"""

import base64
import contextlib
import hashlib
import json
import re
import threading
from urllib.parse import unquote
from xml.sax.saxutils import quoteattr

import mcx_nodes
import mocks
import servers

EMITTED = servers.SHARED / "peers" / "emitted"
DOMAIN = "mcx.example.com"
ADMIN, ALICE, BOB = (f"sip:{name}@{DOMAIN}" for name in ("admin", "alice", "bob"))


def token(user):
    """A JSON Web Token that these mocks take for the user."""
    parts = [b'{"alg":"none"}', json.dumps({"mcptt_id": user}).encode(), hashlib.sha1(user.encode()).digest()]
    return ".".join(base64.urlsafe_b64encode(part).decode().rstrip("=") for part in parts)


def sender(call):
    """The user whose token came with the call, or None."""
    users = {f"Bearer {token(user)}": user for user in (ADMIN, ALICE, BOB)}
    return users.get(call.headers.get("Authorization"))


def own(name, edition="base", user=ALICE):
    text = servers.starting_document(name, edition).replace("sip:user@example.org", user)
    return text.replace("example.org", DOMAIN)


def emitted(file, otherwise):
    path = EMITTED / f"{file}.xml"
    return (path.read_text().replace("example.org", DOMAIN) if path.exists() else otherwise).encode()


def outline(root, namespace):
    """A document of a type that cmscheck does not judge."""
    return f'<?xml version="1.0" encoding="UTF-8"?><{root} xmlns="urn:3gpp:{namespace}"/>'.encode()


def mime(auid):
    return f"application/vnd.3gpp.{auid.removeprefix('org.3gpp.').replace('.', '-')}+xml"


def plain(status, text="", **headers):
    return status, {"Content-Type": "text/plain; charset=utf-8", **headers}, text.encode()


def error(status, name, headers=()):
    return status, {"Content-Type": "application/json", **dict(headers)}, json.dumps({"error": name}).encode()


def conflict(element, phrase=None):
    inner = f"<{element}{f' phrase={quoteattr(phrase)}' if phrase else ''}/>"
    body = f'<xcap-error xmlns="urn:ietf:params:xml:ns:xcap-error">{inner}</xcap-error>'
    return 409, {"Content-Type": "application/xcap-error+xml"}, body.encode()


class Mock:
    """`calls` lists each request's method and URI; `stored` is all that a request can change."""

    root = "/xcap-root/"

    def __init__(self):
        self.calls, self.stored, self.lock = [], {}, threading.Lock()

    def __call__(self, call):
        with self.lock:
            self.calls.append((call.method, call.uri))
            inside = call.uri.startswith("/") == (self.root == "/")
            path = unquote(call.uri.partition("?")[0].removeprefix("/"))
            status, headers, body = self.answer(call, path) if inside else plain(404, "404 page not found")
        return status, headers, b"" if call.method == "HEAD" else body

    def writes(self):
        return [call for call in self.calls if call[0] not in ("GET", "HEAD")]


@contextlib.contextmanager
def serving(mock, behind="http://127.0.0.1/"):
    """Yields the XCAP root. Only a mock that forwards needs a server behind it."""
    with mocks.proxy(behind, mock) as root:
        yield root.replace("/xcap-root/", mock.root)


class VectorCoreMain(Mock):
    """Branch main: no authorisation, selector or condition, and a placeholder for what is missing."""

    def __init__(self):
        super().__init__()
        service = own("mcptt-service-config").replace(">mcpttp<", ">mcptt<")
        self.generated = {
            "org.3gpp.mcptt.service-config": emitted("vectorcore-nyx-mcptt-service-config", service),
            "org.3gpp.mcptt.ue-config": outline("mcptt-UE-configuration", "mcptt:mcpttUEConfig:1.0"),
            "org.3gpp.mcptt.ue-init-config": outline(
                "mcptt-UE-initial-configuration", "mcptt:mcpttUEinitConfig:1.0"
            ),
            "org.3gpp.mcptt.user-profile": outline("mcptt-user-profile", "mcptt:user-profile:1.0"),
        }

    @staticmethod
    def etag(body):
        return f'"{hashlib.sha1(body).hexdigest()}"'

    def find(self, path):
        """The type and the bytes, or None."""
        auid = path.split("/")[0]
        if auid in self.generated:
            return "application/xcap-caps+xml" if auid == "xcap-caps" else mime(auid), self.generated[auid]
        return self.stored.get(path)

    def put(self, call, path):
        status = 204 if path in self.stored else 201
        self.stored[path] = call.headers.get("Content-Type", "application/xml"), call.body
        return status, {"ETag": self.etag(call.body)}, b""

    def answer(self, call, path):
        if call.method == "PUT":
            return self.put(call, path)
        if call.method == "DELETE":
            self.stored.pop(path, None)
            return 204, {}, b""
        if call.method != "GET":
            return plain(405, "method not allowed", Allow="GET, PUT, DELETE")
        placeholder = f'<?xml version="1.0" encoding="UTF-8"?><mcx-document path={quoteattr("/" + path)} />'
        kind, body = self.find(path) or ("application/xml", placeholder.encode())
        return 200, {"Content-Type": kind, "ETag": self.etag(body)}, body


class VectorCore(VectorCoreMain):
    """Branch NYX, with authorisation on: any user's token may do anything."""

    def __init__(self):
        super().__init__()
        auids = [*self.generated, "org.openmobilealliance.groups", "xcap-caps"]
        self.generated["xcap-caps"] = (
            '<xcap-caps xmlns="urn:ietf:params:xml:ns:xcap-caps">'
            f"<auids>{''.join(f'<auid>{auid}</auid>' for auid in auids)}</auids>"
            "<namespaces><namespace>urn:ietf:params:xml:ns:xcap-caps</namespace></namespaces></xcap-caps>"
        ).encode()

    def answer(self, call, path):
        if call.method not in ("GET", "PUT", "DELETE"):
            return plain(405, "method not allowed", Allow="GET, PUT, DELETE")
        asserted = "Authorization" not in call.headers and call.headers.get("X-3GPP-Asserted-Identity")
        if not sender(call) and not asserted:
            return plain(403, "authorization required")
        path, _, selector = path.partition("/~~/")
        found, auid = self.find(path), path.split("/")[0]
        etag = found and self.etag(found[1])
        if call.method == "GET":
            return self.get(call, found, selector) if found else plain(404, "not found")
        if auid in self.generated:
            if selector:
                return conflict("cannot-insert", "partial document modification is not supported")
            if call.method == "PUT" and auid == "org.3gpp.mcptt.user-profile":
                return 204, {"ETag": etag}, b""
            return conflict(
                "constraint-failure",
                "document is generated from provisioning state; modify it via the management API",
            )
        if selector and not found:
            return conflict("no-parent")
        wanted = call.headers.get("If-Match")
        if wanted and not (found and (wanted == "*" or etag in re.split(r",\s*", wanted))):
            return plain(412, "precondition failed")
        if selector:
            return self.edit(call, path, selector)
        if call.method == "DELETE":
            return (204, {}, b"") if self.stored.pop(path, None) else plain(404, "not found")
        return plain(412) if found and call.headers.get("If-None-Match") == "*" else self.put(call, path)

    def get(self, call, found, selector):
        (kind, body), etag = found, self.etag(found[1])
        if call.headers.get("If-None-Match") == etag:
            return 304, {"ETag": etag}, b""
        if selector:
            try:
                kind, body = mcx_nodes.read(body, selector)
            except mcx_nodes.Refusal as refusal:
                return conflict(refusal.element) if refusal.element else plain(404, "not found")
        return 200, {"Content-Type": kind, "ETag": etag}, body

    def edit(self, call, path, selector):
        kind, body = self.stored[path]
        try:
            status, body = mcx_nodes.write(body, selector, call.body if call.method == "PUT" else None)
        except mcx_nodes.Refusal as refusal:
            return conflict(refusal.element) if refusal.element else plain(404, "not found")
        self.stored[path] = kind, body
        return status, {"ETag": self.etag(body)}, b""


class Cims(Mock):
    """Everything is generated, and GET is the only method."""

    root = "/"
    ROUTES = {
        "mcptt.service-config": r"global/([^/]+/)?service-config\.xml|users/[^/]+/service-config(\.xml)?",
        "mcvideo.service-config": r"global/([^/]+/)?mcvideo-service-config\.xml",
        "mcvideo.ue-config": r"users/[^/]+/[^/]+",
        "mcvideo.user-profile": r"users/[^/]+/mcvideo-user-profile-1\.xml",
        "mcptt.user-profile": r"users/[^/]+/(mcptt-user-profile-1\.xml|user-profile)",
        "mcptt.ue-init-config": r"users/[^/]+/[^/]+",
    }

    @staticmethod
    def bare(xui):
        return re.sub(r"^\w+:|@.*", "", xui).lower()

    @staticmethod
    def document(kind, name):
        if kind in ("mcptt.user-profile", "mcptt.ue-init-config"):
            return VectorCoreMain().generated[f"org.3gpp.{kind}"]
        kind = kind.replace(".", "-")
        body = emitted(f"cims-{kind}", own(kind, "v20" if kind == "mcvideo-user-profile" else "base"))
        instance = quoteattr(name)[1:-1].encode()
        return re.sub(rb"(?<=<Instance-ID-URN>)[^<]*", lambda _: instance, body, count=1)

    def answer(self, call, path):
        auid, _, rest = path.partition("/")
        kind, user = auid.removeprefix("org.3gpp."), sender(call)
        if kind not in self.ROUTES:
            return plain(404, "not found")
        if call.method != "GET":
            return plain(405, "method not allowed")
        if kind != "mcptt.ue-init-config":
            if not call.headers.get("Authorization", "").startswith("Bearer "):
                return error(403, "bearer_token_required")
            if not user:
                challenge = 'Bearer realm="cims", error="invalid_token"'
                return error(401, "invalid_token", {"WWW-Authenticate": challenge})
            if rest.startswith("users/") and self.bare(rest.split("/")[1]) != self.bare(user):
                return plain(403, "forbidden")
        if not re.fullmatch(self.ROUTES[kind], rest):
            return plain(404, "not found")
        body = self.document(kind, rest.split("/")[-1])
        etag = f'"{hashlib.sha256(body).hexdigest()[:16]}"'
        if call.headers.get("If-None-Match") == etag:
            return 304, {}, b""
        return 200, {"Content-Type": mime(auid), "ETag": etag}, body


class OpenMcx(Mock):
    """Only a configuration manager writes, and only profiles. `validator` is the root of a `cmscheck serve`
    that is provisioned with PROVISIONING."""

    INDEX = 3
    MANAGERS = (ADMIN, ALICE)
    PROVISIONING = f"edition: v20\ndomain: {DOMAIN}\nxui: '{ALICE}'\nprofile-index: {INDEX}\n"
    CHALLENGE = {"WWW-Authenticate": 'Bearer realm="mcx-common"'}
    ROUTE = re.compile(
        r"org\.3gpp\.(?:(?P<service>mc(?:ptt|video|data))\.service-config/global/service-config\.xml"
        r"|(?P<kind>mc(?:ptt|video|data)\.user-profile|mcptt\.ue-config)"
        r"/users/(?P<user>[^/]+)/(?P<name>[^/]+))"
    )

    def __init__(self, validator):
        super().__init__()
        self.validator = validator
        for user in (ALICE, BOB):
            profile = own("mcvideo-user-profile", "v20", user).replace("Night shift", "On duty")
            profile = profile.replace('user-profile-index="1"', f'user-profile-index="{self.INDEX}"')
            folder = f"user-profile/users/{user}"
            self.stored[f"org.3gpp.mcvideo.{folder}/mcvideo-user-profile-{self.INDEX}.xml"] = profile.encode()
            self.stored[f"org.3gpp.mcptt.{folder}/mcptt-user-profile-{self.INDEX}.xml"] = outline(
                "mcptt-user-profile", "mcptt:user-profile:1.0"
            )

    def find(self, path, route):
        if service := route["service"]:
            name, edition = f"{service}-service-config", "v20" if service == "mcvideo" else "base"
            return emitted(f"openmcx-reconstructed-{name}", own(name, edition))
        if route["kind"] == "mcptt.ue-config":
            return outline("mcptt-UE-configuration", "mcptt:mcpttUEConfig:1.0")
        if (route["kind"], route["name"]) == ("mcdata.user-profile", f"mcdata-user-profile-{self.INDEX}.xml"):
            return outline("mcdata-user-profile", "ns:mcdata:user-profile:1.0")
        return self.stored.get(path)

    @staticmethod
    def etag(body):
        return f'"{hashlib.sha256(body).hexdigest()}"'

    def answer(self, call, path):
        route, user = self.ROUTE.fullmatch(path), sender(call)
        if not route:
            return plain(404, "404 page not found")
        writable = route["kind"] in ("mcptt.user-profile", "mcvideo.user-profile")
        methods = ["GET", "HEAD", "PUT"] if writable else ["GET", "HEAD"]
        if call.method not in methods:
            return plain(405, "Method Not Allowed", Allow=", ".join(methods))
        if not user:
            given = "Authorization" in call.headers
            return error(*((401, "invalid_token") if given else (403, "no_identity")), self.CHALLENGE)
        if user not in self.MANAGERS and (call.method == "PUT" or route["user"] not in (None, user)):
            return error(403, "forbidden")
        body, kind = self.find(path, route), mime(path.split("/")[0])
        if body is None:
            return error(404, "not_found")
        if call.method == "PUT":
            return self.put(call, path, kind)
        headers = {"ETag": self.etag(body), "Cache-Control": "private, no-cache"}
        if call.headers.get("If-None-Match") == headers["ETag"]:
            return 304, headers, b""
        return 200, {"Content-Type": f"{kind}; charset=utf-8", **headers}, body

    def put(self, call, path, kind):
        if call.headers.get("If-Match", "*") not in ("*", self.etag(self.stored[path])):
            return error(412, "precondition_failed")
        if len(call.body) > 65536:
            return error(413, "too_large")
        if call.headers.get("Content-Type", "").split(";")[0].strip().lower() != kind:
            return error(415, "unsupported_media_type")
        if "mcvideo" in kind:
            verdict = servers.request(self.validator, "PUT", call.uri, call.body, {"Content-Type": kind})
            if verdict.status >= 300:
                return verdict.status, {"Content-Type": verdict.getheader("Content-Type")}, verdict.data
        self.stored[path] = call.body
        return 200, {"ETag": self.etag(call.body)}, b""
