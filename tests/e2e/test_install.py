"""Builds from a git URL as a user would, and uses the result with the checkout gone. Slow: it compiles."""

import os
import re
import shutil
import subprocess

import pytest

import servers
import stress

GUIDED = ("--fuzzer", "requests", "--seconds", 3, "--out", "guided")


def sh(*command, status=0, **options):
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True, **options)
    assert done.returncode == status, done.stdout[-3000:] + done.stderr[-3000:]
    return done.stdout + done.stderr


def repository(folder):
    """The work tree as it is now, committed in a repository of its own."""
    for name in sh("git", "ls-files", "-coz", "--exclude-standard", cwd=servers.ROOT).split("\0"):
        if (servers.ROOT / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(servers.ROOT / name, folder / name)
    sh("git", "init", "-b", "main", cwd=folder)
    sh("git", "add", "-A", cwd=folder)
    sh(*"git -c user.name=test -c user.email=test@example.org commit -m Snapshot".split(), cwd=folder)
    return folder.as_uri()


def cmake(source, build, *options, target="all", env=None):
    sh("cmake", "-S", source, "-B", build, "-G", "Ninja", *options, env=env)
    sh("cmake", "--build", build, "--parallel", os.cpu_count(), "--target", target, env=env)


def install(package, root):
    """With dpkg, which holds its dependencies against this machine's packages, but into a folder."""
    records = root / "var/lib/dpkg"
    (records / "updates").mkdir(parents=True)
    shutil.copy("/var/lib/dpkg/status", records)
    path = {**os.environ, "PATH": os.environ["PATH"] + ":/usr/sbin:/sbin"}
    sh("dpkg", f"--root={root}", f"--log={root}/log", "--force-not-root", "--install", package, env=path)
    assert "install ok installed" in sh("dpkg", f"--root={root}", "--status", "cmscheck")


def runs_reports_and_fuzzes(binary, folder, *wrapper):
    """All that needs no coverage-guided fuzzer."""
    assert "report.html in" in sh(*wrapper, binary, "run", "--clause", "9.4.2.6", "--out", "out", cwd=folder)
    assert "9.4.2.6" in sh(*wrapper, binary, "report", "out/results.json", "--format", "markdown", cwd=folder)
    with servers.reference() as root:
        sh(*wrapper, binary, "fuzz", "--target", root, "--seconds", 2, "--out", "black-box", cwd=folder)
    assert (folder / "black-box/campaign.json").exists()


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """What a deleted clone made: a .deb, installed in `deb`, and an installation without Clang in `gcc`."""
    folder = tmp_path_factory.mktemp("built")
    clone = folder / "clone"
    sh("git", "clone", repository(folder / "origin"), clone)
    assert "Conformant: none of" in sh("./dev", "run", cwd=clone)
    sh("./dev", "package", cwd=clone)
    shutil.copy(next(clone.glob("build/cmscheck_*.deb")), folder / "cmscheck.deb")
    install(folder / "cmscheck.deb", folder / "deb")

    cached = {**os.environ, "CCACHE_BASEDIR": str(clone), "CCACHE_NOHASHDIR": "1"}
    cmake(
        clone,
        clone / "build-gcc",
        "-DCMSCHECK_CLANG=/no/clang",
        "-DCMAKE_CXX_COMPILER_LAUNCHER=ccache",
        f"-DCMSCHECK_WERROR={bool(os.environ.get('CI'))}",
        env=cached,
    )
    sh("cmake", "--install", clone / "build-gcc", "--prefix", folder / "gcc")
    shutil.rmtree(clone)
    shutil.rmtree(folder / "origin")
    return folder


def test_the_deb_runs_reports_and_fuzzes(built, tmp_path, monkeypatch):
    monkeypatch.delenv("PYTHONDONTWRITEBYTECODE", raising=False)
    binary = built / "deb/usr/bin/cmscheck"
    installed = set(built.glob("deb/usr/**/*"))
    runs_reports_and_fuzzes(binary, tmp_path)
    sh(binary, "fuzz", *GUIDED, cwd=tmp_path)
    assert set(built.glob("deb/usr/**/*")) == installed, "removing the package would leave these behind"
    assert '"libfuzzer"' in (tmp_path / "guided/campaign.json").read_text()
    assert ".TH CMSCHECK" in (built / "deb/usr/share/man/man1/cmscheck.1").read_text()


def test_the_deb_declares_its_true_size(built):
    declared = int(sh("dpkg-deb", "-f", built / "cmscheck.deb", "Installed-Size")) * 1024
    held = sum(path.lstat().st_size for path in built.glob("deb/usr/**/*"))
    assert 0.95 * held < declared < 1.05 * held


def test_the_deb_depends_on_the_package_of_each_library_that_it_needs(built):
    depends = sh("dpkg-deb", "-f", built / "cmscheck.deb", "Depends")
    programs = [*built.glob("deb/usr/bin/*"), *built.glob("deb/usr/libexec/cmscheck/fuzz-*")]
    libraries = {
        name for program in programs for name in re.findall(r"NEEDED +(\S+)", sh("objdump", "-p", program))
    }
    assert len(programs) > 5 and "libxerces-c-3.2.so" in libraries and "python3-jinja2" in depends
    for library in libraries:
        owners = {line.split(":")[0] for line in sh("dpkg", "-S", f"*/{library}").splitlines()}
        assert owners & set(re.findall(r"[\w.+-]+", depends)), library


def test_without_clang_only_the_guided_fuzzers_are_missing(built, tmp_path):
    runs_reports_and_fuzzes(built / "gcc/bin/cmscheck", tmp_path)
    assert "clang" in sh(built / "gcc/bin/cmscheck", "fuzz", *GUIDED, cwd=tmp_path, status=2)


def test_the_installed_examples_build_with_find_package(built, tmp_path):
    prefix = built / "deb/usr"
    for name in ("plugin", "gtest"):
        cmake(prefix / "share/doc/cmscheck/examples" / name, tmp_path / name, f"-DCMAKE_PREFIX_PATH={prefix}")
    plugin = ("--plugin", "plugin/libexample_plugin.so")
    sh(prefix / "bin/cmscheck", "run", *plugin, "--clause", "9.2.2.6", cwd=tmp_path)
    assert "0 tests failed out of 1" in sh(
        "ctest", "-R", r"Cms_9_4_2_6\.schema__starting_document$", cwd=tmp_path / "gtest"
    )


# ThreadSanitizer of Clang 14 cannot start where the kernel randomises addresses widely.
FIXED_ADDRESSES = ("setarch", "-R")
# Half of this build's time would go to reading these again and again.
PRECOMPILED = """
set(headers <algorithm> <chrono> <deque> <filesystem> <functional> <future> <map> <set> <fmt/core.h>)
target_precompile_headers(cmscheck PRIVATE ${headers})
target_precompile_headers(cmscheck_support PRIVATE ${headers})
foreach(name xcap oracles reference target adapters guard tables run results mutator fuzz_driver fuzz)
  target_precompile_headers(cmscheck_${name} REUSE_FROM cmscheck_support)
endforeach()
"""


@pytest.fixture(scope="module")
def fetched(tmp_path_factory):
    """A vendor's build with FetchContent. To save a build, it also uses Clang and ThreadSanitizer."""
    folder = tmp_path_factory.mktemp("fetched")
    (folder / "CMakeLists.txt").write_text(
        "cmake_minimum_required(VERSION 3.25)\nproject(vendor C CXX)\n"
        "find_package(GTest REQUIRED)\ninclude(FetchContent)\n"
        f"FetchContent_Declare(cmscheck GIT_REPOSITORY {repository(folder / 'origin')} GIT_TAG main)\n"
        "FetchContent_MakeAvailable(cmscheck)\n"
        "add_executable(vendor_test ${cmscheck_SOURCE_DIR}/examples/gtest/cms_test.cpp)\n"
        "target_link_libraries(vendor_test PRIVATE cmscheck::gtest GTest::gtest_main)\n" + PRECOMPILED
    )
    cmake(
        folder,
        folder / "build",
        "-DCMAKE_C_COMPILER=clang",
        "-DCMAKE_CXX_COMPILER=clang++",
        "-DCMSCHECK_WERROR=ON",
        "-DCMAKE_CXX_FLAGS=-fsanitize=thread",
    )
    shutil.rmtree(folder / "origin")
    shutil.rmtree(folder / "build/_deps/cmscheck-src")
    return folder / "build"


def test_fetch_content_with_clang(fetched, tmp_path):
    assert "PASSED" in sh(*FIXED_ADDRESSES, fetched / "vendor_test", "--gtest_filter=Cms_9_2_2_6.tac*")
    runs_reports_and_fuzzes(fetched / "_deps/cmscheck-build/cmscheck", tmp_path, *FIXED_ADDRESSES)


def test_serve_and_jobs_are_clean_under_thread_sanitizer(fetched, tmp_path):
    binary = fetched / "_deps/cmscheck-build/cmscheck"
    assert "__tsan_init" in sh("nm", binary)
    command = [*FIXED_ADDRESSES, binary, "serve", "--port", 0]
    with open(tmp_path / "log", "w") as log, servers.running(
        command, stdout=subprocess.PIPE, stderr=log, text=True
    ) as server:
        root = re.search(r"http://\S+", server.stdout.readline())[0]
        stress.count_to(root, clients=100)
        run = ("run", "--target", root, "--jobs", 5, "--clause", "rfc4825", "--no-html")
        for _ in range(5):  # a race shows only in some schedules
            sh(*FIXED_ADDRESSES, binary, *run, cwd=tmp_path)
    assert (server.returncode, (tmp_path / "log").read_text()) == (0, "")
    documents = [servers.ROOT / "examples/faulty-cms/triggers"] * 8
    sh(*FIXED_ADDRESSES, binary, "validate", "--jobs", 4, *documents, status=1)
