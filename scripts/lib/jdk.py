"""The JDK of this machine, as a set of tools and as a large program to analyse."""

import os
import shutil
import sys
import zipfile
from pathlib import Path


def home() -> Path:
    if os.environ.get("JAVA_HOME"):
        return Path(os.environ["JAVA_HOME"])
    javac = shutil.which("javac")
    if not javac:
        sys.exit("no JDK: set JAVA_HOME, or put javac on PATH")
    return Path(javac).resolve().parents[1]


def tool(name: str) -> Path:
    return home() / "bin" / name


def pack_classes(folder: Path, jar: Path) -> None:
    """Pack the class files below `folder`, with the same bytes each time."""
    with zipfile.ZipFile(jar, "w") as output:
        for path in sorted(folder.rglob("*.class")):
            entry = zipfile.ZipInfo(path.relative_to(folder).as_posix())
            output.writestr(entry, path.read_bytes(), zipfile.ZIP_DEFLATED)


def write_jar(jar: Path) -> None:
    """Pack the classes of every module into one JAR, with the same bytes each time."""
    modules = sorted((home() / "jmods").glob("*.jmod"))
    if not modules:
        sys.exit(f"{home()} has no jmods folder: set JAVA_HOME to a JDK that has one")
    jar.parent.mkdir(parents=True, exist_ok=True)
    partial = jar.with_suffix(".partial")
    with zipfile.ZipFile(partial, "w") as output:
        for module in modules:
            with zipfile.ZipFile(module) as archive:
                for name in sorted(archive.namelist()):
                    if name.endswith(".class") and not name.endswith("module-info.class"):
                        entry = zipfile.ZipInfo(name.removeprefix("classes/"))
                        output.writestr(entry, archive.read(name), zipfile.ZIP_DEFLATED)
    partial.rename(jar)


def unpack_sources(folder: Path) -> bool:
    """Unpack src.zip without its module folders, so that a path is `java/lang/Thread.java`."""
    sources = home() / "lib" / "src.zip"
    if not sources.is_file():
        return False
    with zipfile.ZipFile(sources) as archive:
        for entry in archive.infolist():
            if entry.filename.endswith(".java") and not entry.filename.endswith("module-info.java"):
                entry.filename = entry.filename.split("/", 1)[1]
                archive.extract(entry, folder)
    return True
