"""Bring artifacts from Maven Central into the cache, through Maven itself."""

from __future__ import annotations

import subprocess
import sys
import tempfile
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from . import CACHE

DOWNLOADS = CACHE / "maven"


@dataclass(frozen=True, order=True)
class Artifact:
    group: str
    name: str
    version: str
    packaging: str = "jar"
    classifier: str = ""

    @staticmethod
    def parse(coordinates: str) -> Artifact:
        return Artifact(*coordinates.split(":"))

    def sources(self) -> Artifact:
        return replace(self, packaging="jar", classifier="sources")

    @property
    def file(self) -> Path:
        stem = "-".join(filter(None, [self.name, self.version, self.classifier]))
        return DOWNLOADS / self.group / f"{stem}.{self.packaging}"

    @property
    def refusal(self) -> Path:
        """Holds Maven's message if the registry refused the artifact. Delete it to ask again."""
        return self.file.with_name(f"{self.file.name}.refused")

    def __str__(self) -> str:
        return ":".join(filter(None, [self.group, self.name, self.packaging, self.classifier, self.version]))


def fetch(artifacts: Iterable[Artifact]) -> None:
    """Download what is neither there nor refused. Afterwards `Artifact.file` exists if it is served."""
    wanted = sorted({each for each in artifacts if not each.file.exists() and not each.refusal.exists()})
    if not wanted:
        return
    print(f"fetching {len(wanted)} artifacts with Maven", file=sys.stderr)
    with tempfile.TemporaryDirectory() as scratch:
        # A module per artifact lets one Maven run go on past a refusal.
        for index, artifact in enumerate(wanted):
            write_pom(Path(scratch, f"m{index}"), copy_step(artifact))
        modules = "".join(f"<module>m{index}</module>" for index in range(len(wanted)))
        write_pom(Path(scratch), f"<modules>{modules}</modules>")
        command = ["mvn", "-B", "-q", "--fail-at-end", "-T", "4", "validate"]
        log = subprocess.run(command, cwd=scratch, capture_output=True, text=True, check=False).stdout
    for artifact in wanted:
        if not artifact.file.exists():
            record_failure(artifact, log)


def record_failure(artifact: Artifact, log: str) -> None:
    message = "\n".join(line for line in log.splitlines() if str(artifact) in line)
    print(f"could not fetch {artifact}: {message[:400] or log[-400:]}", file=sys.stderr)
    # A time-out may pass, so only a clear no is remembered.
    if any(words in message for words in ("Could not find", "was not found", "403", "404")):
        artifact.refusal.parent.mkdir(parents=True, exist_ok=True)
        artifact.refusal.write_text(message)


def classpath(*coordinates: str) -> list[Path]:
    """The JARs of a tool and of all that it depends on."""
    artifacts = [Artifact.parse(each) for each in coordinates]
    folder = DOWNLOADS / "+".join(f"{each.name}-{each.version}" for each in artifacts)
    if not folder.exists():
        DOWNLOADS.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=DOWNLOADS) as scratch:
            listed = "".join(f"<dependency>{identity(each)}</dependency>" for each in artifacts)
            write_pom(Path(scratch), f"<dependencies>{listed}</dependencies>")
            command = ["mvn", "-B", "-q", "dependency:copy-dependencies", "-DoutputDirectory=jars"]
            subprocess.run(command, cwd=scratch, check=True)
            Path(scratch, "jars").rename(folder)
    return sorted(folder.glob("*.jar"))


def identity(artifact: Artifact) -> str:
    return (
        f"<groupId>{artifact.group}</groupId><artifactId>{artifact.name}</artifactId>"
        f"<version>{artifact.version}</version>"
    )


def copy_step(artifact: Artifact) -> str:
    classifier = f"<classifier>{artifact.classifier}</classifier>" if artifact.classifier else ""
    return f"""<build><plugins><plugin>
      <artifactId>maven-dependency-plugin</artifactId>
      <executions><execution>
        <phase>validate</phase><goals><goal>copy</goal></goals>
        <configuration><artifactItems><artifactItem>
          {identity(artifact)}<type>{artifact.packaging}</type>{classifier}
          <outputDirectory>{artifact.file.parent}</outputDirectory>
        </artifactItem></artifactItems></configuration>
      </execution></executions>
    </plugin></plugins></build>"""


def write_pom(folder: Path, body: str) -> None:
    folder.mkdir(exist_ok=True)
    own = identity(Artifact("impasse", folder.name, "0"))
    pom = f"<project><modelVersion>4.0.0</modelVersion>{own}<packaging>pom</packaging>{body}</project>"
    (folder / "pom.xml").write_text(pom)
