"""Puts the shared library and the command into a wheel, and its Rust source into a source distribution."""

import json
import os
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

# Cargo reads a manifest only if every target that it names is there.
CRATE_FILES = [
    "Cargo.toml",
    "Cargo.lock",
    "LICENSE",
    "README.md",
    "build.rs",
    "src",
    "benches",
    "tests/command",
    "examples/check_answer.py",
    "packaging/notices.py",
]


def build(crate: Path) -> tuple[Path, Path]:
    """The library and the command."""
    cargo = shutil.which("cargo")
    if cargo is None:
        raise RuntimeError("building boxicity needs Rust 1.95 or later, but there is no cargo on the PATH")
    flags = ["--release", "--locked", "--message-format=json-render-diagnostics"]
    output = subprocess.run([cargo, "build", *flags], cwd=crate, stdout=subprocess.PIPE, check=True).stdout
    targets = [message for message in map(json.loads, output.splitlines()) if "filenames" in message]
    files = [Path(name) for built in targets if built["target"]["name"] == "boxicity" for name in built["filenames"]]
    library = next(path for path in files if path.suffix in {".so", ".dylib", ".dll"})
    return library, next(Path(built["executable"]) for built in targets if built.get("executable"))


class RustHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        bundled = Path(self.root, "crate")
        crate = bundled if bundled.is_dir() else Path(self.root).parents[1]
        if self.target_name == "sdist":
            build_data["force_include"] |= {str(crate / name): f"crate/{name}" for name in CRATE_FILES}
            return
        # packaging/build gives the two files of another platform, and its tag.
        *prebuilt, platform = os.environ.get("BOXICITY_PREBUILT", sysconfig.get_platform()).split(":")
        library, command = map(Path, prebuilt) if prebuilt else build(crate)
        build_data["shared_scripts"][str(command)] = command.name
        build_data["shared_scripts"][str(crate / "examples/check_answer.py")] = "check_answer.py"
        if version == "editable":
            shutil.copy(library, Path(self.root, "src", "boxicity"))
        else:
            build_data["force_include"] |= {
                str(library): f"boxicity/{library.name}",
                str(crate / "examples/check_answer.py"): "boxicity/check_answer.py",
            }
        self.scratch = tempfile.TemporaryDirectory()
        notices = Path(self.scratch.name, "THIRD-PARTY.txt")
        notices.write_bytes(
            subprocess.check_output([sys.executable, crate / "packaging/notices.py", crate, "--target=all"])
        )
        build_data["force_include"][str(notices)] = f"boxicity/{notices.name}"
        # The library is loaded by ctypes, so one wheel serves every Python.
        platform = platform.replace("-", "_").replace(".", "_")
        build_data.update(pure_python=False, tag=f"py3-none-{platform}")
