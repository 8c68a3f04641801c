"""The pinned corpus and its place in the cache: `<name>/lib/` for binaries, `<name>/src/` for sources."""

import shutil
import sys
import tomllib
import zipfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from . import CACHE, REPOSITORY, jdk, maven

JDK = "jdk"


@dataclass(frozen=True)
class Library:
    name: str
    artifacts: tuple[maven.Artifact, ...] = ()

    @property
    def folder(self) -> Path:
        return CACHE / "corpus" / self.name

    @property
    def sources(self) -> Path:
        return self.folder / "src"

    @property
    def binaries(self) -> list[Path]:
        return sorted((self.folder / "lib").glob("*.?ar"))

    @property
    def pin(self) -> str:
        return "\n".join(map(str, self.artifacts)) or str(jdk.home())

    def is_fetched(self) -> bool:
        stamp = self.folder / "pin"
        return stamp.exists() and stamp.read_text() == self.pin


def named(names: Sequence[str] = (), *, held_out: bool = False) -> list[Library]:
    """These libraries, or all of them if none is named."""
    pins = tomllib.loads((REPOSITORY / "scripts" / ("held-out.toml" if held_out else "corpus.toml")).read_text())
    known = {name: Library(name, tuple(map(maven.Artifact.parse, pins[name]))) for name in sorted(pins)}
    if not held_out:
        known[JDK] = Library(JDK)
    if unknown := set(names) - set(known):
        sys.exit(f"not in the corpus: {', '.join(sorted(unknown))}; it has {', '.join(known)}")
    return [known[name] for name in names or known]


def fetch(libraries: Sequence[Library]) -> list[Library]:
    """Fill the cache, and return the libraries that are in it."""
    missing = [library for library in libraries if not library.is_fetched()]
    binaries = [artifact for library in missing for artifact in library.artifacts]
    maven.fetch(binaries)
    maven.fetch(artifact.sources() for artifact in binaries if artifact.file.exists())
    for library in missing:
        if all(artifact.file.exists() for artifact in library.artifacts):
            lay_out(library)
        else:
            print(f"{library.name}: not available, left out", file=sys.stderr)
    return [library for library in libraries if library.is_fetched()]


def lay_out(library: Library) -> None:
    shutil.rmtree(library.folder, ignore_errors=True)
    library.sources.mkdir(parents=True)
    (library.folder / "lib").mkdir()
    if library.name == JDK:
        jdk.write_jar(library.folder / "lib" / "jdk.jar")
        if not jdk.unpack_sources(library.sources):
            print(f"{JDK}: no src.zip, so findings will have no excerpts", file=sys.stderr)
    for artifact in library.artifacts:
        shutil.copy(artifact.file, library.folder / "lib")
        if artifact.sources().file.exists():
            with zipfile.ZipFile(artifact.sources().file) as archive:
                code = [name for name in archive.namelist() if name.endswith((".java", ".kt"))]
                archive.extractall(library.sources, code)
    (library.folder / "pin").write_text(library.pin)
