// Searches each of `texts` for each of `patterns`, both a line each in hex, for engines.c.
"use strict";

function read(path) {
    const lines = require("fs").readFileSync(path, "latin1").split("\n").slice(0, -1);
    return lines.map((line) => Buffer.from(line, "hex").toString());
}

function compile(pattern) {
    const [prefix, flags] = /^\(\?([ims]+)\)/.exec(pattern) ?? ["", ""];
    for (const mode of ["du", "d"]) {
        try {
            return new RegExp(pattern.slice(prefix.length), flags + mode);
        } catch (error) {
            continue;
        }
    }
    return null;
}

// Without `u`, a character past U+FFFF is two, and two letters fold otherwise.
function answer(regex, text) {
    if (!regex || (!regex.unicode && /[\u017F\u212A\uD800-\uDBFF]/.test(text))) {
        return "";
    }
    const offset = (place) => Buffer.byteLength(text.slice(0, place));
    const spans = regex.exec(text)?.indices ?? [undefined];
    return spans.map((span) => (span ? span.map(offset).join("-") : "-")).join(" ");
}

const texts = read("texts");
for (const regex of read("patterns").map(compile)) {
    console.log(texts.map((text) => answer(regex, text)).join("\n"));
}
