import os
import subprocess

import pytest

import servers


@pytest.fixture(scope="session", autouse=True)
def state_folder(tmp_path_factory):
    """Keeps the notes on unrestored targets out of the home folder."""
    os.environ["XDG_STATE_HOME"] = str(tmp_path_factory.mktemp("state"))


@pytest.fixture(scope="session")
def cmscheck(tmp_path_factory):
    """Runs the binary, away from the checkout. `env` adds to the environment."""
    folder = tmp_path_factory.mktemp("cwd")

    def call(*arguments, env=None, wrapper=(), **options):
        words = arguments[0] if len(arguments) == 1 and isinstance(arguments[0], (list, tuple)) else arguments
        options = {"cwd": folder, "timeout": 300, "capture_output": True, "text": True, **options}
        command = [str(word) for word in (*wrapper, servers.BINARY, *words)]
        return subprocess.run(command, env={**os.environ, **(env or {})}, **options)

    return call


@pytest.fixture(scope="session")
def run(cmscheck, tmp_path_factory):
    """`cmscheck run`, with `out`, `results`, `cases` and `verdicts` added to what it returns."""

    def call(*arguments, out=None, **options):
        out = out or tmp_path_factory.mktemp("out")
        return servers.with_results(cmscheck("run", "--no-html", "--out", out, *arguments, **options), out)

    return call


@pytest.fixture
def serve():
    with servers.reference() as root:
        yield root


@pytest.fixture
def guarded(serve):
    """The reference with an operator's document, which has to be in place after the test."""
    servers.store_original(serve)
    yield serve
    assert servers.request(serve, "GET", servers.MCVIDEO).data == servers.ORIGINAL


@pytest.fixture(scope="session")
def kamailio(tmp_path_factory):
    with servers.kamailio(tmp_path_factory.mktemp("kamailio")) as root:
        yield root


@pytest.fixture
def nginx(tmp_path_factory):
    with servers.nginx(tmp_path_factory.mktemp("nginx")) as root:
        yield root


@pytest.fixture(scope="session")
def baseline(run, cmscheck):
    """The suite on the reference, in process. `verdicts` has only the types that are on by default."""
    done = run()
    done.all_verdicts = done.verdicts
    done.verdicts = {name: done.all_verdicts[name] for name in cmscheck("list").stdout.split()}
    return done


@pytest.fixture(scope="session")
def certificates(tmp_path_factory):
    """A folder with NAME.pem and NAME.key for `server` (127.0.0.1) and `client`, each signed by itself."""
    folder = tmp_path_factory.mktemp("certificates")
    for name in ("server", "client"):
        command = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2"
        command += f" -subj /CN={name} -addext subjectAltName=IP:127.0.0.1 -out {name}.pem -keyout {name}.key"
        subprocess.run(command.split(), cwd=folder, check=True, capture_output=True)
    return folder
