"""Measure the wall time and peak memory of commands, side by side."""

import os
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from multiprocessing import get_context
from pathlib import Path

Command = Sequence[str | Path]

GIVE_UP_SECONDS = 600
MAXRSS_UNITS_PER_MIB = 1024 * 1024 if sys.platform == "darwin" else 1024


class CommandError(Exception):
    """A measured command failed, or did not end."""


@dataclass(frozen=True)
class Measurement:
    seconds: float
    mebibytes: float
    output: str

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.mebibytes:.0f} MiB"


def side_by_side(commands: Sequence[Command], runs: int, folder: Path) -> list[Measurement]:
    """The median time and the highest memory of each. They take turns, so that noise hits all alike."""
    rounds = [[measure(command, folder) for command in commands] for _ in range(runs)]
    return [
        Measurement(
            statistics.median(run.seconds for run in series), max(run.mebibytes for run in series), series[0].output
        )
        for series in zip(*rounds, strict=True)
    ]


def measure(command: Command, folder: Path) -> Measurement:
    # A child starts with its parent's peak memory on record, so the parent has to be a new, small process.
    with tempfile.TemporaryDirectory() as scratch, ProcessPoolExecutor(1, get_context("spawn")) as launcher:
        output, errors = Path(scratch, "output"), Path(scratch, "errors")
        code, seconds, mebibytes = launcher.submit(launch, command, folder, output, errors).result()
        # Exit 1 means findings.
        if code not in (0, 1):
            cause = errors.read_text(encoding="utf-8", errors="replace").strip()[-400:]
            raise CommandError(f"{Path(command[0]).name} ended with {code} in {seconds:.0f} s: {cause}")
        return Measurement(seconds, mebibytes, output.read_text(encoding="utf-8", errors="replace"))


def launch(command: Command, folder: Path, output: Path, errors: Path) -> tuple[int, float, float]:
    """The exit code, the wall time and the peak memory."""
    with output.open("wb") as stdout, errors.open("wb") as stderr:
        started = time.perf_counter()
        process = subprocess.Popen(command, cwd=folder, stdout=stdout, stderr=stderr)
        watchdog = threading.Timer(GIVE_UP_SECONDS, process.kill)
        watchdog.daemon = True
        watchdog.start()
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        watchdog.cancel()
    process.returncode = os.waitstatus_to_exitcode(status)
    return process.returncode, seconds, usage.ru_maxrss / MAXRSS_UNITS_PER_MIB
