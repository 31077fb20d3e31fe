"""Fails unless each statement of generated code has run in a test that checks its answers.

usage: reached.py SCRATCH TEMPLATE...

The suites compile with --coverage under SCRATCH. A line of a template is known in their output by
its text, and if that is short, by a line shortly before it too.
"""

import re
import subprocess
import sys
from functools import cache
from multiprocessing import Pool
from pathlib import Path

# What the generator prints without a template.
PRINTED = [
    r"p = mdfa_skip_\d+\(text, p, end\);",
    r"p = end;",
    r".*state = \d+; goto cold_step;.*",
    r"if \(p >= resume\) \{ p = .*",
    r"case \d+: MDFA_TAKE\(\d+\); goto mdfa_rule_\d+;",
    r".*p \+= \d+; goto state_\d+;",
    r".*mdfa_outside\(mdfa_word_.*",
    r"if \(\(left -= .*",
    r"from = p; p = mdfa_skip_characters_\d+\(p, end\);",
    r"if \(p != from\) \{ r\d+ = .*",
    r".*reader->skips_ahead = 1;.*",
]

# These have one way to do their job, which the suites of the commands and the classes test.
PLAIN = """accessor actions buffers class_members class_opening functions hooks lifetime macros memory
    refill types header declarations main main_output main_stream""".split()

# A `break`, which gcov counts with its condition; the end of a typedef; an array without a value; errors and traces; and the branches for other processors and compilers, which the suite for portability runs.
EXEMPT = re.compile(r"MDFA_FAIL|FATAL_ERROR|stderr|yy_flex_debug|yy_trace|_u8|_u16|weights|^case|^default|^break;|vpermi2var|permvarqi"
                    r"|YY_NUM_RULES|yylex_(init|destroy)|^if \(0\)|^for \(;;\)|^return decoder$|^\} \w+;$|^GEN_\w+ \w+\[\w+\];$")

# Blocks that gcov never sees: two that only the engine compiles, and one for compilers unlike gcc.
UNCOUNTED = {"teddy": "#if GEN_LOOKS_BEHIND", "tagged_token": "#if GEN_PAUSES", "expand": "#else"}

# Each file gives its helpers names of its own.
OWN_PREFIX = re.compile(r"(?<=mdfa_|MDFA_)(m\d+|re)_|_base\b")


# AVX-512 runs only on a processor that has it.
if "avx512vbmi" not in Path("/proc/cpuinfo").read_text():
    PLAIN.append("key_starts")


def squeezed(line):
    return " ".join(re.sub(r"/\*.*?\*/", "", line).split())


def lines_of(data):
    """Pairs of a line that ran and the one before it, and the lines that never ran."""
    ran, idle = set(), set()
    report = subprocess.run(["gcov", "-t", data.name], cwd=data.parent, capture_output=True)
    before = ""
    for row in report.stdout.decode(errors="replace").split("\n"):
        count, _, rest = row.partition(":")
        line = normal_form(rest.partition(":")[2])
        if "#" in count:
            idle.add(line)
        elif count.strip(" *").isdigit():
            ran.add((line, before))
        before = line if line and line[0] != "#" else before
    return ran, idle


def lines_that_ran(scratch):
    """By each line that ran, those before it; and the lines that never ran."""
    ran, idle = {}, set()
    with Pool() as pool:
        for own_ran, own_idle in pool.map(lines_of, Path(scratch).rglob("*.gcda"), 1):
            idle |= own_idle
            for line, before in own_ran:
                ran.setdefault(line, set()).add(before)
    return ran, idle


@cache
def normal_form(line):
    return re.sub(r"\bm\d+_", "m_", OWN_PREFIX.sub("", squeezed(line)))


def pattern_of(line):
    parts = re.split(r" ?GEN_[A-Z_]*[A-Z]", line)
    return max(parts, key=len), re.compile(".*".join(map(re.escape, parts)))


def missed_in(template, ran, idle):
    lines = [squeezed(line) for line in Path(template).read_text().split("\n")]
    earlier = []
    is_counted = True
    for number, line in enumerate(lines, 1):
        if line.startswith("#"):
            is_counted = line != UNCOUNTED.get(Path(template).stem)
        if not is_counted or not line or line.startswith(("#", "//")):
            continue
        literal, pattern = pattern_of(line)

        def fitting(texts):
            return (text for text in texts if literal in text and pattern.fullmatch(text))

        is_statement = line.startswith(("return", "if (", "for (", "while (")) or (
            line.endswith(";") and any(fitting(idle))
        )
        if is_statement and not EXEMPT.search(line) and not any(
            len(literal) > 24 or any(near.fullmatch(before) for near in earlier[-24:] for before in ran[text])
            for text in fitting(ran)
        ):
            yield f"{template}:{number}: {line}"
        earlier.append(pattern)


def main(scratch, *templates):
    ran, idle = lines_that_ran(scratch)
    missed = [line for line in PRINTED if not any(re.fullmatch(line, text) for text in ran)]
    # The branches of direct code are most of the lines, and in no template.
    ran = {text: befores for text, befores in ran.items() if "goto state_" not in text}
    idle = {text for text in idle if "goto state_" not in text}
    for template in templates:
        if Path(template).stem not in PLAIN:
            missed += missed_in(template, ran, idle)
    for line in missed:
        print("no test reaches", line)
    sys.exit(len(missed) > 0)


if __name__ == "__main__":
    main(*sys.argv[1:])
