"""Builders of result files. By default a run is whole and conformant."""

from collections import Counter

DOCUMENT = "<config>\n  <a>1</a>\n  <b>2</b>\n  <c>3</c>\n</config>\n"
HOSTILE = ("</script><img src=x onerror=alert(1)>\"'`]]>&amp;|*x*[a](http://b) {{7*7}}"
           "\x00\x1b[2J\r\n# line\x9b\u202e\ud800\uffff")


def case(name, verdict="pass", requirement="1.1/range", **members):
    return {"id": f"{requirement}/{name}", "clause": requirement.split("/")[0], "requirement": requirement,
            "verdict": verdict, **members}


def exchange(body, role="test", uri="auid/global/index", **response):
    return {"role": role, "request": {"method": "PUT", "uri": uri, "headers": [], "body": body},
            "response": {"status": 200, "headers": [["ETag", '"7"']], **response}}


def failure(name, **members):
    evidence = {"start": "config", "change": "set b to 9", "expected": "409 out of range", "actual": "200 OK",
                "message": "it was accepted", "curl": "curl -X PUT http://cms.test/index",
                "exchanges": [exchange(DOCUMENT, "set-up"), exchange(DOCUMENT.replace("2", "9"))]}
    return case(name, "fail", **(evidence | members))


def minimal(cases):
    counts = Counter(item["verdict"] for item in cases)
    summary = {name: counts[name] for name in ("pass", "warn", "observed", "fail", "skip", "error")}
    return {"format": 1, "summary": summary, "cases": cases}


def selection(**members):
    return {"clauses": [], "filters": [], "skips": [], "without": [], **members}


def results(cases, name="http://cms.test/", total=None, **members):
    sizes = Counter(item["requirement"] for item in cases)
    return minimal(cases) | {
        "kind": "results",
        "suite": {"version": "1.2.3", "digest": "d1" * 32, "cases": total or len(cases)},
        "target": {"kind": "http", "name": name},
        "edition": "base",
        "started": "2026-03-01T02:00:00Z",
        "selection": selection(),
        "outcome": "conformant",
        "clauses": [{"id": "1.1", "title": "First clause"}],
        "requirements": [{"id": key, "clause": key.split("/")[0], "level": "shall", "cases": size,
                          "summary": f"About {key.split('/')[1]}."} for key, size in sizes.items()],
        "documents": {"config": DOCUMENT},
    } | members


def shard(index, count=2, cases=None, **members):
    """Shard `index` of a suite with one case per shard, on a server of its own."""
    defaults = {"name": f"http://cms{index}.test/", "outcome": "partial", "total": count,
                "selection": selection(shard={"index": index, "count": count, "of": count})}
    return results(cases or [case(f"part{index}")], **(defaults | members))


def finding(**members):
    return {"id": "crash-1", "kind": "crash", "title": "The server ended", "path": "findings/crash-1",
            "expected": "an answer", "actual": "SIGSEGV", "seconds": 30, "count": 4, **members}


def campaign(findings=(), **members):
    timeline = [{"seconds": 10 * step, "inputs": 100 * step, "coverage": 40 + 10 * step, "corpus": step,
                 "findings": 0} for step in range(7)]
    return {"format": 1, "kind": "campaign", "version": "1.2.3", "target": {"kind": "exec", "name": "./cms"},
            "edition": "base", "provisional": False, "engine": "black-box", "seed": 1, "jobs": 2,
            "started": "2026-03-01T02:00:00Z", "seconds": 60, "inputs": 600, "corpus": 6,
            "coverage_unit": "edges", "timeline": timeline, "findings": list(findings), **members}


def hostile_results(**members):
    """HOSTILE in every member that holds free text."""
    told = dict.fromkeys(("change", "why", "expected", "actual", "message", "curl"), HOSTILE)
    exchanges = [exchange(HOSTILE, uri=HOSTILE, headers=[[HOSTILE, HOSTILE]], body_base64="PGI+//4=")]
    requirement = f"1.1/{HOSTILE}"
    cases = [failure(HOSTILE, requirement=requirement, exchanges=exchanges, readings=[HOSTILE], **told),
             failure("listed", known_failure=HOSTILE), case("open", "observed", actual=HOSTILE),
             case("left", "skip", message=HOSTILE)]
    return results(cases, **{
        "name": HOSTILE, "edition": HOSTILE, "stopped": HOSTILE, "unrestored": [HOSTILE],
        "selection": selection(filters=[HOSTILE]),
        "readings": [{"id": HOSTILE, "point": HOSTILE, "reading": HOSTILE}],
        "stale_known_failures": [{"pattern": HOSTILE, "reason": HOSTILE, "problem": "passes"}],
    } | members)
