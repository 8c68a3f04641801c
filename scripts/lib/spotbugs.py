"""SpotBugs, cut down to its multithreading detectors, for comparison."""

import os
import zipfile
from pathlib import Path
from xml.etree import ElementTree

from . import jdk, maven

VERSION = "4.10.5"
CATEGORY = "MT_CORRECTNESS"


def command(jar: Path) -> list[str | Path]:
    """Prints one line per warning, with its type first."""
    jars = maven.classpath(f"com.github.spotbugs:spotbugs:{VERSION}")
    detectors = multithreading_detectors(next(each for each in jars if each.name == f"spotbugs-{VERSION}.jar"))
    java: list[str | Path] = [jdk.tool("java"), "-cp", os.pathsep.join(map(str, jars)), "edu.umd.cs.findbugs.FindBugs2"]
    return [*java, "-visitors", ",".join(detectors), "-bugCategories", CATEGORY, "-longBugCodes", jar]


def multithreading_detectors(spotbugs_jar: Path) -> list[str]:
    with zipfile.ZipFile(spotbugs_jar) as archive:
        plugin = ElementTree.fromstring(archive.read("findbugs.xml"))
    patterns = {pattern.get("type") for pattern in plugin.iter("BugPattern") if pattern.get("category") == CATEGORY}
    return [
        detector.attrib["class"].rpartition(".")[2]
        for detector in plugin.iter("Detector")
        if detector.get("disabled") != "true" and patterns.intersection(detector.get("reports", "").split(","))
    ]
