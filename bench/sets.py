"""Writes sets of rules, a pattern a line, and texts for them into a folder.

usage: sets.py DATA FOLDER (in the folder of the benchmark's texts)
"""

import json
import random
import re
import sys
from pathlib import Path

# Each shape, and a string that it matches. A, B and C are words.
SHAPES = [
    ("A-B", "A-B"),
    ("A[Bb]ot", "Abot"),
    ("(?i)A_B", "A_B"),
    (r"A/\d+\.\d+", "A/12.4"),
    (r"\bA\s+B\b", "A  B"),
    ("A.{0,20}B", "A, then B"),
    ("A.*B", "A and later B"),
    ("(A|B)=[0-9a-f]{8}", "B=00c0ffee"),
    (r"^A: ", "A: "),
    (r"[a-z]+@A\.(com|org)", "C@A.org"),
    (r"(?i)A\w*\(\)", "As()"),
    (r"\d{1,3} A", "12 A"),
]

# One rule in a hundred has no literal worth the name.
BARE_SHAPES = ["[A-Z]{{{0}}}[0-9]{{{1}}}", r"\b[0-9a-f]{{{1}{0}}}\b", r"\d{{{0}}}[a-z]\d{{{1}}}"]


def filled(form: str, words: list[str]) -> str:
    return re.sub(r"(?<![\[])[ABC](?![a-z]\])", lambda found: words[ord(found[0]) - 65], form)


def make_up(folder: Path, count: int) -> None:
    """Rules; prose with a match in one line of 50; and a text of their literals without a match."""
    chance = random.Random(count)
    words = [word for word in Path("plain-words").read_text().split() if len(word) > 4]
    rules, samples, decoys = [], [], []
    for number in range(count):
        shape, sample = chance.choice(SHAPES)
        chosen = chance.sample(words, 3)
        bare = chance.choice(BARE_SHAPES).format(chance.randint(2, 9), chance.randint(3, 9))
        rules.append(bare if number % 100 == 49 else filled(shape, chosen))
        samples.append(filled(sample, chosen))
        decoys += [f"#{chosen[1]}{mark}#" for mark in "-/@="] + [f"#{chosen[0]}{mark}#" for mark in "-/_=:"]
    lines = Path("prose").read_bytes().decode("ascii", "ignore").split("\n")[:40000]
    for place in range(0, len(lines), 50):
        lines[place] = f"{chance.choice(samples[: count // 2])} {lines[place]}"
    (folder / f"mixed-{count}").write_text("\n".join(rules) + "\n")
    (folder / f"mixed-{count}.text").write_text("\n".join(lines))
    (folder / f"mixed-{count}.decoys").write_text("\n".join(chance.choices(decoys, k=50000)))


def scalar(text: str) -> str:
    text = text.strip()
    return str(json.loads(text)) if text[0] == '"' else text[1:-1].replace("''", "'")


def take_user_agents(source: Path, folder: Path) -> None:
    lists: dict[str, list[str]] = {}
    for line in (source / "regexes.yaml").read_text("utf-8").splitlines():
        if found := re.match(r"(\w+)_parsers:", line):
            rules = lists[found[1]] = []
        elif found := re.match(r"\s*- regex: ('.*')", line):
            rules.append(scalar(found[1]))
        elif re.match(r"\s*regex_flag:", line):
            rules[-1] = "(?i)" + rules[-1]
    for name, rules in lists.items():
        (folder / f"uap-{name}").write_text("\n".join(rules) + "\n", "utf-8")
    tests = (source / "test_ua.yaml").read_text("utf-8")
    agents = [scalar(found) for found in re.findall(r"user_agent_string: (.*)", tests)]
    (folder / "uap.text").write_text("\n".join(random.Random(1).choices(agents, k=12000)), "utf-8")


def main(data: Path, folder: Path) -> None:
    folder.mkdir(exist_ok=True)
    for count in (50, 1000, 1500, 10000, 15000):
        make_up(folder, count)
    if (data / "uap-core").exists():
        take_user_agents(data / "uap-core", folder)
        secrets = data / "rebar/benchmarks/regexes/wild/noseyparker.txt"
        (folder / "noseyparker").write_bytes(secrets.read_bytes())


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
