"""Checks from many clients on loopback, with and without PDFs being written."""

import http.client
import json
import random
import statistics
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import verifier
from benchmarks.measuring import Ratio, Ratios
from scripts.serving import serving
from tests.random_specs import compression

CHECKS, CLIENTS = 2000, 16


def _posted(connection: http.client.HTTPConnection, spec: object, accept: str = "application/json") -> bytes:
    connection.request("POST", "/v1/check", json.dumps(spec).encode(), {"Accept": accept})
    answer = connection.getresponse()
    assert answer.status == 200
    return answer.read()


def _median_latency(host: str, specs: list[dict[str, object]]) -> float:
    def client(own: list[dict[str, object]]) -> list[tuple[dict[str, object], bytes, float]]:
        with closing(http.client.HTTPConnection(host)) as connection:
            return [
                (spec, _posted(connection, spec), time.perf_counter() - start)
                for spec in own
                if (start := time.perf_counter())
            ]

    with ThreadPoolExecutor(CLIENTS) as pool:
        answers = [one for own in pool.map(client, (specs[n::CLIENTS] for n in range(CLIENTS))) for one in own]
    assert len(answers) == CHECKS
    assert all(json.loads(body) == verifier.verify(spec).to_dict() for spec, body, _ in answers), "mixed up"
    return 1000 * statistics.median(latency for _, _, latency in answers)


def ratios() -> Ratios:
    rng, done = random.Random(8), threading.Event()
    specs = [compression(rng) | {"drawing": {"number": str(number)}} for number in range(CHECKS)]
    with serving() as address, ThreadPoolExecutor(1) as background:
        host = address.removeprefix("http://")

        def print_reports() -> None:
            with closing(http.client.HTTPConnection(host)) as connection:
                while not done.is_set():
                    _posted(connection, specs[0], "application/pdf")

        quiet = _median_latency(host, specs)
        printing = background.submit(print_reports)
        try:
            busy = _median_latency(host, specs)
        finally:
            done.set()
        printing.result()
    yield Ratio("Median latency while PDFs are written over that without", busy, quiet, "ms", at_most=3)
