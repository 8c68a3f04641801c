"""What the end-to-end tests of the reports share: the binary, outside tools, and programs to report on."""

import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

from . import REPOSITORY, jdk, maven

BINARY = Path(os.environ.get("IMPASSE") or REPOSITORY / "target" / "release" / "impasse").resolve()

# Only so that a run which never ends fails by name.
HANG_SECONDS = 600

# A pair of releases with a deadlock between them.
LIBRARY = ["commons-dbcp:commons-dbcp:1.2", "commons-pool:commons-pool:1.2"]

# Legal in a class file, and full of the syntax of HTML, DOT and SARIF messages.
ODD_NAMES = {
    "odd/Odd": 'odd/<b>"Odd"',
    "firstLock": '<img src=x> "quoted" {0}',
    "secondLock": "list[0] \\N &amp; ]\\",
    "forwards": "<!-- <script>",
    "Odd.java": "<i>Odd.java",
}
ODD_SOURCE = """package odd;
public class Odd {
  private final Object firstLock = new Object(), secondLock = new Object();
  public void forwards() { synchronized (firstLock) { synchronized (secondLock) {} } } // </script><u>line</u>
  public void backwards() { synchronized (secondLock) { synchronized (firstLock) {} } }
}
"""


def impasse(*arguments: str | Path, folder: Path) -> str:
    if not BINARY.is_file():
        sys.exit(f"{BINARY} is missing: run `cargo build --release`, or set IMPASSE")
    command = [BINARY, *arguments]
    run = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", check=False, timeout=HANG_SECONDS)
    if run.returncode not in (0, 1):
        sys.exit(f"impasse {' '.join(map(str, arguments))} ended with {run.returncode}:\n{run.stderr}")
    return run.stdout


def need(command: str, debian_package: str) -> str:
    """The path of `command`, which is installed first if it is missing and apt is there."""
    if not shutil.which(command) and shutil.which("apt-get"):
        apt = [*([] if os.geteuid() == 0 else ["sudo"]), "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
        subprocess.run([*apt, "update"], check=True)
        subprocess.run([*apt, "install", "--no-install-recommends", debian_package], check=True)
    return shutil.which(command) or sys.exit(f"{command} is not on PATH: install {debian_package}")


def library(folder: Path) -> list[Path]:
    """The JARs of a real library. Its sources, if Maven serves them, go to `folder/src`."""
    artifacts = [maven.Artifact.parse(coordinates) for coordinates in LIBRARY]
    maven.fetch([*artifacts, *(artifact.sources() for artifact in artifacts)])
    (folder / "src").mkdir(parents=True, exist_ok=True)
    for artifact in artifacts:
        if not artifact.file.exists():
            sys.exit(f"Maven did not serve {artifact}")
        if artifact.sources().file.exists():
            with zipfile.ZipFile(artifact.sources().file) as sources:
                sources.extractall(folder / "src")
    return [artifact.file for artifact in artifacts]


def compile_java(sources: dict[str, str], folder: Path) -> None:
    """Write `folder/src`, and compile it to `folder/classes`."""
    files = [folder / "src" / name for name in sources]
    for file, text in zip(files, sources.values(), strict=True):
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(text)
    subprocess.run([jdk.tool("javac"), "-g", "--release", "17", "-d", folder / "classes", *files], check=True)


def compile_odd_program(folder: Path) -> None:
    """A deadlock whose class, method, file and locks have names that javac would refuse."""
    compile_java({"odd/Odd.java": ODD_SOURCE}, folder)
    (folder / "src/odd/Odd.java").rename(folder / "src/odd" / ODD_NAMES["Odd.java"])
    class_file = folder / "classes/odd/Odd.class"
    content = class_file.read_bytes()
    for plain, odd in ODD_NAMES.items():
        content = content.replace(utf8_constant(plain), utf8_constant(odd))
    class_file.write_bytes(content)


def utf8_constant(text: str) -> bytes:
    return b"\x01" + len(text).to_bytes(2, "big") + text.encode("ascii")
