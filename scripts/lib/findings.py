"""Run the analyzer and read the findings in its SARIF."""

from __future__ import annotations

import json
import re
import subprocess
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

Json = dict[str, Any]


class AnalysisError(Exception):
    """The analyzer ended without a report."""


@dataclass(frozen=True)
class Place:
    uri: str
    line: int
    method: str
    message: str

    @staticmethod
    def read(location: Json) -> Place:
        physical = location["physicalLocation"]
        return Place(
            physical["artifactLocation"]["uri"],
            physical.get("region", {}).get("startLine", 0),
            location["logicalLocations"][0]["fullyQualifiedName"],
            location.get("message", {}).get("text", ""),
        )


@dataclass(frozen=True)
class Finding:
    rule: str
    confidence: str
    fingerprint: str
    message: str
    anchor: Place
    threads: list[list[Place]]
    related: list[Place]

    @staticmethod
    def read(result: Json) -> Finding:
        flows = [flow for code in result.get("codeFlows", []) for flow in code["threadFlows"]]
        return Finding(
            result["ruleId"],
            result["properties"]["confidence"],
            result["partialFingerprints"]["impasse/v1"],
            result["message"]["text"],
            Place.read(result["locations"][0]),
            [[Place.read(step["location"]) for step in flow["locations"]] for flow in flows],
            [Place.read(location) for location in result.get("relatedLocations", [])],
        )

    def places(self) -> Iterator[Place]:
        yield self.anchor
        yield from self.related
        for steps in self.threads:
            yield from steps

    def headline(self) -> str:
        return f"{self.rule} ({self.confidence}) {self.anchor.uri}:{self.anchor.line} [{self.fingerprint[:12]}]"


def parse(sarif: str) -> list[Finding]:
    return [Finding.read(result) for result in json.loads(sarif)["runs"][0]["results"]]


def check(binary: Path, arguments: Sequence[str | Path], folder: Path) -> subprocess.CompletedProcess[str]:
    """Run `check --format sarif` in `folder`."""
    command = [binary, "check", *arguments, "--format", "sarif"]
    run = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", check=False)
    if run.returncode not in (0, 1):
        raise AnalysisError(f"exit {run.returncode}: {run.stderr.strip()[-400:]}")
    return run


def share_summarised(stats: str) -> float:
    """The share of all methods that were summarised, from the text that `--stats` prints."""
    match = re.search(r"methods summarised: ([\d,]+) of ([\d,]+)", stats)
    if not match:
        raise AnalysisError(f"--stats does not say how many methods were summarised:\n{stats}")
    summarised, total = (int(number.replace(",", "")) for number in match.groups())
    return summarised / max(total, 1)
