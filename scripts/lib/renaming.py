"""Make a larger program from copies of the JDK, each with its packages under a prefix of its own."""

import re
import zipfile
from pathlib import Path

# These exist once, and every copy uses them. Renamed, they would match no model, and a copy would
# leave the analysis less to do than the original.
SHARED_PACKAGES = ("java/lang/", "java/util/", "java/io/")
PREFIX = "copy{:02}/"
# A class name alone, or inside a descriptor.
CLASS_NAME = re.compile(rb"(?:^|(?<=L))[a-z]\w*(?:/[\w$]+)+")

CONSTANT_POOL_START = 10
UTF8, LONG, DOUBLE = 1, 5, 6
# The length of each other kind of constant after its tag (JVMS 4.4).
CONSTANT_LENGTHS = {
    **dict.fromkeys([7, 8, 16, 19, 20], 2),
    15: 3,
    **dict.fromkeys([3, 4, 9, 10, 11, 12, 17, 18], 4),
    **dict.fromkeys([LONG, DOUBLE], 8),
}


def write_multiple(original: Path, factor: int, jar: Path) -> None:
    """Write a JAR with about `factor` times as many classes as the original."""
    partial = jar.with_suffix(".partial")
    with zipfile.ZipFile(original) as archive, zipfile.ZipFile(partial, "w", zipfile.ZIP_DEFLATED) as output:
        entries = archive.namelist()
        renamed = {name.removesuffix(".class").encode() for name in entries if not name.startswith(SHARED_PACKAGES)}
        copies = round((factor - 1) * len(entries) / len(renamed))
        for name in entries:
            content = archive.read(name)
            output.writestr(name, content)
            if not name.startswith(SHARED_PACKAGES):
                pieces = cut_before_names(content, renamed)
                for prefix in map(PREFIX.format, range(copies)):
                    output.writestr(prefix + name, prefix.encode().join(pieces))
    partial.rename(jar)


def cut_before_names(class_file: bytes, names: set[bytes]) -> list[bytes]:
    """The class file in pieces that, joined by a prefix, make a valid class file with `names` renamed."""
    patched = bytearray(class_file)
    cuts = [0]
    offset, index = CONSTANT_POOL_START, 1
    count = int.from_bytes(class_file[offset - 2 : offset])
    while index < count:
        tag = class_file[offset]
        if tag == UTF8:
            start, length = offset + 3, int.from_bytes(class_file[offset + 1 : offset + 3])
            matches = CLASS_NAME.finditer(class_file[start : start + length])
            found = [start + match.start() for match in matches if match[0] in names]
            patched[offset + 1 : start] = (length + len(found) * len(PREFIX.format(0))).to_bytes(2)
            cuts += found
            offset = start + length
        else:
            offset += 1 + CONSTANT_LENGTHS[tag]
        index += 2 if tag in (LONG, DOUBLE) else 1
    return [bytes(patched[start:end]) for start, end in zip(cuts, [*cuts[1:], len(patched)], strict=True)]
