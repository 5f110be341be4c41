"""With more jobs than document types, a twin document shares the longest lane. The verdicts stay the same."""

import mocks
import servers

UE_ONLY = ("--filter", "9.2.2.6")
TWIN = "cmscheck-twin-of-"


def through(run, root, answer, jobs):
    calls = []

    def hook(call):
        calls.append(call)
        return answer(call)

    with mocks.proxy(root, hook) as front:
        done = run("--target", front, *UE_ONLY, "--jobs", jobs)
    done.on_twin = [call for call in calls if TWIN in call.uri]
    assert done.results["unrestored"] == []
    assert all(servers.request(root, "GET", call.uri).status == 404 for call in done.on_twin[:1])
    return done


def test_a_twin_takes_half_of_the_cases_and_is_deleted(run, baseline, serve):
    done = through(run, serve, lambda call: call.forward(), 2)
    assert mocks.same_verdicts(done, baseline)
    assert 0.35 < len(done.on_twin) / done.results["requests"] < 0.55


def test_a_failure_is_shown_on_the_configured_document(run, serve):
    def lax(call):
        status, headers, body = call.forward()
        return (400, {}, b"") if status == 409 and b"SNR" in body else (status, headers, body)

    one, two = (through(run, serve, lax, jobs) for jobs in (1, 2))
    assert one.on_twin == [] and len(two.on_twin) > 100
    assert one.verdicts == two.verdicts and "fail" in one.verdicts.values()
    assert not any(TWIN in case.get("curl", "") for case in two.cases.values())


def test_a_server_that_takes_both_names_for_one_gets_no_twin(run, baseline, serve):
    def one_name(call):
        if TWIN not in call.uri:
            return call.forward()
        reply = servers.request(serve, call.method, call.uri.replace(TWIN, ""), call.body, call.headers)
        return reply.status, {"Content-Type": reply.getheader("Content-Type", "text/plain")}, reply.data

    done = through(run, serve, one_name, 2)
    assert mocks.same_verdicts(done, baseline) and 0 < len(done.on_twin) < 30
