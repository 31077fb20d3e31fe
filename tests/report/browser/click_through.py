"""Clicks through pages of `explain --html` in headless Chromium, and compares with `explain --json`.

Run it in an empty folder, where it leaves screenshots.
"""

import base64
import itertools
import json
import os
import re
import subprocess
import time
from pathlib import Path


class Browser:
    """Speaks the DevTools protocol over a pipe."""

    def __init__(self):
        (their_input, ours), (answers, their_output) = os.pipe(), os.pipe()
        self.process = subprocess.Popen(
            ["bash", "-c", f"exec chromium --headless --no-sandbox --disable-gpu --user-data-dir=profile "
             f"--remote-debugging-pipe 3<&{their_input} 4>&{their_output} 2>chromium.log"],
            pass_fds=(their_input, their_output))
        os.close(their_input), os.close(their_output)
        self.requests, self.answers, self.unread = os.fdopen(ours, "wb", 0), answers, b""
        self.session, self.count, self.events = {}, 0, []
        target = self.call("Target.createTarget", url="about:blank")["targetId"]
        self.session = self.call("Target.attachToTarget", targetId=target, flatten=True)
        self.call("Runtime.enable"), self.call("Network.enable")
        self.call("Emulation.setFocusEmulationEnabled", enabled=True)

    def call(self, method, **params):
        self.count += 1
        self.requests.write(json.dumps(dict(id=self.count, method=method, params=params, **self.session)).encode() + b"\0")
        while True:
            while b"\0" not in self.unread:
                more = os.read(self.answers, 1 << 20)
                assert more, "Chromium ended"
                self.unread += more
            line, self.unread = self.unread.split(b"\0", 1)
            message = json.loads(line)
            if message.get("id") == self.count:
                return message["result"]
            self.events.append(message)

    def value(self, code):
        return self.call("Runtime.evaluate", expression=code, returnByValue=True)["result"].get("value")

    def texts(self, selector):
        return self.value(f"[...document.querySelectorAll({selector!r})].map(e => e.textContent)")

    def open(self, page, width=1100):
        self.call("Emulation.setDeviceMetricsOverride", width=width, height=900, deviceScaleFactor=1, mobile=False)
        address = Path(page).resolve().as_uri()
        self.events = []
        self.call("Page.navigate", url=address)
        while self.value("document.readyState + location.href") != "complete" + address:
            time.sleep(0.02)

    def mouse(self, selector, clicks=True):
        x, y = self.value(f"""(e => {{ e.scrollIntoView({{block: 'nearest'}}); const r = e.getBoundingClientRect();
            return [r.x + r.width / 2, r.y + r.height / 2]; }})(document.querySelector({selector!r}))""")
        for kind in ["mouseMoved"] + ["mousePressed", "mouseReleased"] * clicks:
            self.call("Input.dispatchMouseEvent", type=kind, x=x, y=y, button="left" if clicks else "none", clickCount=1)

    def press(self, key, code):
        self.call("Input.dispatchKeyEvent", type="keyDown", key=key, windowsVirtualKeyCode=code, text="\r" * (code == 13))

    def type(self, text):
        self.value("document.getElementById('string').focus(); document.execCommand('selectAll'); document.execCommand('delete')")
        self.call("Input.insertText", text=text)

    def screenshot(self, name):
        Path(name).write_bytes(base64.b64decode(self.call("Page.captureScreenshot")["data"]))


def mindfa(*arguments):
    return subprocess.run(["mindfa", *arguments], capture_output=True, text=True, check=False).stdout


def check_steps(browser, proof, minimizer):
    """Each partition refines the last, and its sentence has a string that parts that pair."""
    witnesses = {frozenset(pair["states"]): pair["witness"] or "ε" for pair in proof["pairs"]}
    partitions, seen = [], []
    data = json.loads(browser.texts("#data")[0])
    columns = {symbol["name"]: symbol["column"] for symbol in data["symbols"]}

    def accepts(name, string):
        state = data["automata"]["dfa"]["names"].index(name)
        for symbol in string:
            state = data["next"][state][columns[symbol]]
        return data["automata"]["dfa"]["accepts"][state]

    while (sentence := browser.texts("#step")[0]) not in seen:
        seen.append(sentence)
        if blocks := {frozenset(block.split(", ")) for block in browser.texts("#blocks li")}:
            if partitions and blocks != partitions[-1]:
                string, left, right = re.search(r"“(.*)” parts (\S+) from (\S+)\.$", sentence).groups()
                if split := re.search(r" on (\S+) split", sentence):
                    assert string[0] == split[1], sentence
                    assert accepts(left, string) != accepts(right, string), sentence
                else:
                    assert witnesses[frozenset((left, right))] == string, sentence
                assert any({left, right} <= block for block in partitions[-1]), sentence
                assert not any({left, right} <= block for block in blocks), sentence
                assert all(any(block <= old for old in partitions[-1]) for block in blocks)
            partitions += [blocks] * (blocks not in partitions)
        browser.mouse("#steps button:nth-child(3)")
    assert partitions[-1] == set(map(frozenset, proof["classes"]))
    if minimizer == "moore":
        assert partitions == [set(map(frozenset, blocks)) for blocks in proof["rounds"]]
    for sentence in reversed(seen):
        assert browser.texts("#step") == [sentence]
        browser.press("ArrowLeft", 37)


def check_pointing(browser, proof):
    for number, members in enumerate(proof["classes"], 1):
        browser.mouse(f"#minimal button:nth-child({number})", clicks=False)
        assert [name.lstrip("*") for name in browser.texts("#dfa button.lit")] == members
        assert len(browser.texts("#dfa .node.lit")) == len(members)
    subsets = dict(re.findall(r"^ +(\d+) +\{([\d,]*)\}$", mindfa("explain", "--syntax", "textbook", browser.pattern), re.M))
    for state, subset in subsets.items():
        browser.mouse(f"#dfa button:nth-child({int(state) + 1})", clicks=False)
        assert ",".join(name.lstrip("*") for name in browser.texts("#nfa button.lit")) == subset
    assert subsets


def check_strings(browser):
    for size in range(1, 5):
        for text in map("".join, itertools.product("ab", repeat=size)):
            browser.type(text)
            verdict = mindfa("match", "--syntax", "textbook", browser.pattern, text).strip()
            assert browser.texts("#run")[0].endswith(f"is {verdict}ed."), text
    browser.press("Tab", 9), browser.press("Enter", 13), browser.press("ArrowRight", 39)
    assert browser.texts("#run")[0].startswith("After 1 of 4 symbols, “b”")
    browser.type("az")
    assert "not in the alphabet" in browser.texts("#run")[0]


def check_quiet(browser):
    assert not [event for event in browser.events if event["method"] == "Runtime.exceptionThrown"]
    assert len([event for event in browser.events if event["method"] == "Network.requestWillBeSent"]) == 1


def check_looks(browser):
    mindfa("explain", "--syntax", "textbook", "(a+b)*abb", "--html", "shown.html")
    for name, width, scheme in (("light", 1100, "light"), ("phone", 360, "dark")):
        browser.call("Emulation.setEmulatedMedia", features=[{"name": "prefers-color-scheme", "value": scheme}])
        browser.open("shown.html", width)
        browser.type("abb"), browser.mouse("#steps button:nth-child(4)"), browser.press("ArrowLeft", 37)
        assert browser.value("document.documentElement.scrollWidth") <= width
        browser.screenshot(f"{name}.png")
    browser.call("Emulation.setEmulatedMedia", media="print")
    assert browser.value("document.getElementById('stepper').offsetHeight") == 0


def check_names_stay_text(browser):
    name = "</script><i>x&amp;"
    Path("odd.json").write_text(json.dumps({"states": [name, "<!--"], "alphabet": ["go", "é"], "start": name,
                                            "accept": ["<!--"], "transitions": [[name, "go", "<!--"], ["<!--", "é", name]]}))
    mindfa("explain", "-a", "odd.json", "--html", "odd.html")
    browser.open("odd.html")
    assert browser.texts("#nfa button") == [name, "*<!--"] and not browser.texts("i")
    browser.type("go é go")
    assert browser.texts("#run")[0].endswith("is accepted.")


def main():
    browser = Browser()
    try:
        for number, (pattern, minimizer) in enumerate(itertools.product(["(a+b)*abb", "ab*+b(aa)*"], ["moore", "hopcroft"])):
            flags = ["--syntax", "textbook", pattern, "--minimizer", minimizer]
            proof = json.loads(mindfa("explain", *flags, "--json", "--html", f"{number}.html"))
            browser.pattern = pattern
            browser.open(f"{number}.html")
            assert browser.texts("#minimal h3") == [f"Minimal DFA: {len(proof['classes'])} states" +
                                                    ", with the dead one" * bool(proof["dead_state"])]
            check_steps(browser, proof, minimizer)
            check_pointing(browser, proof)
            check_strings(browser)
            check_quiet(browser)
        check_names_stay_text(browser)
        check_looks(browser)
    finally:
        browser.process.terminate()
    print("The pages step, run and light up as `explain --json` says.")


main()
