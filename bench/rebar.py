"""Writes out the patterns and texts of rebar's curated searches, and prints a ModelCase a line.

usage: rebar.py BENCHMARKS FOLDER
"""

import re
import sys
import tomllib
from pathlib import Path
from typing import Any

# Where one of rebar's two large texts is absent, other source code in its language stands in.
STAND_INS = {"rust-src-tools-3b0d4813.txt": "rust", "wild/cpython-226484e4.py": "python"}


def pattern_of(root: Path, bench: dict[str, Any]) -> str:
    regex = bench["regex"]
    lines = [regex] if isinstance(regex, str) else []
    if not lines:
        lines = (root / "regexes" / regex["path"]).read_text("utf-8").strip().splitlines()
        if regex.get("literal"):
            lines = [re.sub(r"([\\.+*?()|\[\]{}^$])", r"\\\1", line) for line in lines]
        elif "per-line" in regex:
            lines = [f"(?:{line})" for line in lines]
        if regex.get("per-line") != "pattern":
            lines = ["|".join(lines)]
    flags = "(?u)" * bench.get("unicode", False) + "(?i)" * bench.get("case-insensitive", False)
    return "\n".join(flags + line for line in lines)


def text_of(root: Path, haystack: str | dict[str, Any]) -> tuple[bytes, bool]:
    """The text, and whether it is rebar's own."""
    if isinstance(haystack, str):
        return haystack.encode(), True
    if "contents" in haystack:
        return haystack["contents"].encode() * haystack.get("repeat", 1), True
    path = root / "haystacks" / haystack["path"]
    text = (path if path.exists() else Path(STAND_INS[haystack["path"]])).read_bytes()
    lines = re.findall(rb"[^\n]*\n|[^\n]+", text)
    return b"".join(lines[haystack.get("line-start") : haystack.get("line-end")]), path.exists()


def count_for(bench: dict[str, Any], engine: str) -> str:
    counts = bench["count"]
    if isinstance(counts, int):
        return str(counts)
    return next(str(each["count"]) for each in counts if re.fullmatch(each["engine"], engine))


def write_case(root: Path, folder: Path, title: str, bench: dict[str, Any]) -> None:
    stem = folder / title.replace("/", "-")
    text, is_own = text_of(root, bench["haystack"])
    stem.with_suffix(".pattern").write_text(pattern_of(root, bench), "utf-8")
    stem.with_suffix(".text").write_bytes(text)
    count = count_for(bench, "pcre2/jit") if is_own else "-"
    hyperscan = count_for(bench, "hyperscan") if is_own else ""
    hyperscan = hyperscan if "hyperscan" in bench["engines"] else "-"
    print(title, bench["model"], f"<{stem}.pattern", f"{stem}.text", count, hyperscan, sep="\t")


def main(root: Path, folder: Path) -> None:
    folder.mkdir(exist_ok=True)
    for path in sorted((root / "definitions" / "curated").glob("*.toml")):
        for bench in tomllib.loads(path.read_text("utf-8"))["bench"]:
            if bench["model"] != "compile":
                write_case(root, folder, f"{path.stem.split('-', 1)[1]}/{bench['name']}", bench)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
