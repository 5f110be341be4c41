"""Self-contained pages: style, script and data are inline, and the policy forbids everything else."""

import base64
import hashlib

from markupsafe import Markup

from ..model import Run
from ..subject import Subject
from . import charts
from .payload import pack
from .templating import PACKAGE, environment, view_of

_POLICY = "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:"
_STYLES = ("base.css", "figures.css", "cases.css", "print.css")
_SCRIPTS = ("data.js", "case.js", "explorer.js")


def _inline(names: tuple[str, ...]) -> Markup:
    return Markup("".join((PACKAGE / "static" / name).read_text("utf-8") for name in names))


def _hash_source(content: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(content.encode()).digest()).decode()}'"


def render(subject: Subject) -> str:
    name, variables = view_of(subject)
    style = _inline(_STYLES)
    policy = f"{_POLICY}; style-src {_hash_source(style)}"
    if isinstance(subject, Run):
        script = _inline(_SCRIPTS)
        policy += f"; script-src {_hash_source(script)}"
        variables.update(script=script, payload=pack(variables["outline"], subject.documents))
    env = environment(autoescape=True)
    env.globals["charts"] = charts
    return env.get_template(f"{name}.html").render(variables, style=style, policy=Markup(policy))
