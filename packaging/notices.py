"""Usage: python notices.py CRATE [ARGUMENT_FOR_CARGO_TREE...]

Prints the licences of all the Rust code that is linked into the library and the command.
"""

import json
import os
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

STANDARD_LIBRARY = """Rust's standard library, by the Rust Project Developers, is under MIT OR Apache-2.0.
The text of both licences is given below for other crates."""


def cargo(crate: Path, *arguments: str) -> str:
    command = [os.environ.get("CARGO", "cargo"), *arguments, "--locked"]
    return subprocess.run(command, cwd=crate, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


def linked(crate: Path, *selection: str) -> list[dict[str, Any]]:
    """Cargo's record of each crate of others that is linked. Macros and build scripts only run."""
    tree = cargo(crate, "tree", "--edges=normal,no-proc-macro", "--prefix=none", *selection)
    names = {tuple(line.split()[:2]) for line in tree.splitlines()}
    packages = json.loads(cargo(crate, "metadata", "--format-version=1"))["packages"]
    return [found for found in packages if found["source"] and (found["name"], f"v{found['version']}") in names]


def notices(crate: Path, *selection: str) -> Iterator[str]:
    yield STANDARD_LIBRARY
    for found in linked(crate, *selection):
        authors = ", ".join(found["authors"]) or "its authors"
        yield f"{'=' * 80}\n{found['name']} {found['version']}, by {authors}, under {found['license']}"
        for path in sorted(Path(found["manifest_path"]).parent.iterdir()):
            if path.is_file() and path.name.upper().startswith(("LICEN", "COPYING", "COPYRIGHT", "NOTICE", "UNLICEN")):
                yield f"--- {path.name}\n\n{path.read_text('utf-8', errors='replace').strip()}"


if __name__ == "__main__":
    sys.stdout.buffer.write("\n\n".join([*notices(Path(sys.argv[1]), *sys.argv[2:]), ""]).encode())
