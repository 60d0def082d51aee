"""Starts the real server on a free port of loopback, for tests and benchmarks."""

import os
import re
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


@contextmanager
def serving(*arguments: object, token: str = "", **environment: str) -> Iterator[str]:
    command = [sys.executable, "-m", "verifier", "serve", "--port", "0", *map(str, arguments)]
    with tempfile.TemporaryDirectory() as folder, (log := Path(folder, "log")).open("w") as errors:
        process = subprocess.Popen(
            command, stderr=errors, env=os.environ | {"SPRING_VERIFIER_TOKEN": token} | environment
        )
        try:
            while not (address := re.search(r"(http://\S+) ", log.read_text())):
                assert process.poll() is None, log.read_text()
                time.sleep(0.05)
            yield address[1]
        finally:
            process.send_signal(signal.SIGINT)
            process.wait(60)
        assert (process.returncode, "Traceback" in log.read_text()) == (0, False), log.read_text()
