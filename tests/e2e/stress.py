import http.client
import re
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from urllib.parse import urlsplit

import servers


def count_to(root, clients):
    """Clients, all connected at once, each add one to a number in a document, on condition of its ETag."""
    document = re.sub(
        r"<min-length-alias>\d+", "<min-length-alias>0", servers.starting_document("mcvideo-service-config")
    )
    assert (
        servers.request(root, "PUT", servers.MCVIDEO, document, {"Content-Type": servers.MCVIDEO_TYPE}).status
        == 201
    )
    url, node = urlsplit(root), servers.MCVIDEO + "/~~/*/*/common/min-length-alias"
    everyone = threading.Barrier(clients, timeout=120)

    def add_one(_):
        with closing(http.client.HTTPConnection(url.hostname, url.port, timeout=120)) as connection:
            # Each conflict means that another client has finished.
            for conflicts in range(clients):
                connection.request("GET", url.path + node)
                seen = connection.getresponse()
                body = re.sub(rb"\d+", lambda number: b"%d" % (int(number[0]) + 1), seen.read())
                if conflicts == 0:
                    everyone.wait()
                connection.request(
                    "PUT",
                    url.path + node,
                    body,
                    {"Content-Type": "application/xcap-el+xml", "If-Match": seen.getheader("ETag")},
                )
                answer = connection.getresponse()
                answer.read()
                if answer.status == 200:
                    return conflicts
                assert answer.status == 412
        raise AssertionError("more conflicts than clients")

    with ThreadPoolExecutor(clients) as pool:
        assert sum(pool.map(add_one, range(clients))) >= clients - 1
    assert f">{clients}<".encode() in servers.request(root, "GET", node).data
