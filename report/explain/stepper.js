// Brings a page of `mindfa explain` to life. steps.c writes the data, and has all the theory; this
// only shows it. Whatever the user named goes in as text, never as markup.
"use strict";

/**
 * @typedef {"nfa" | "dfa" | "minimal"} Kind
 * @typedef {{title: string, names: string[], accepts: string[]}} Automaton
 * @typedef {object} Step
 * @property {string} phase
 * @property {string} text
 * @property {number} known how many of the DFA's states are found so far
 * @property {number[]} states those that it is about
 * @property {number[]} blocks by state, or empty before the minimization
 * @typedef {object} Data
 * @property {Record<Kind, Automaton>} automata
 * @property {number[][]} subsets by state of the DFA
 * @property {number[]} classes likewise: the state of the minimal DFA
 * @property {number[][]} next likewise, and then by class of symbols
 * @property {boolean} completed whether a dead state was added
 * @property {number} start
 * @property {{bytes: number[], name: string, column: number}[]} symbols
 * @property {Step[]} steps
 */

(() => {
  /** @param {string} id */
  const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
  const data = /** @type {Data} */ (JSON.parse(byId("data").textContent || ""));
  const box = /** @type {HTMLInputElement} */ (byId("string"));
  const kinds = /** @type {Kind[]} */ (["nfa", "dfa", "minimal"]);
  /** @type {Record<Kind, Element[][]>} by state: its button, and its node in the picture */
  const marks = { nfa: [], dfa: [], minimal: [] };
  /** @type {number[]} what is lit while nothing is pointed at */
  let resting = [];

  /** @param {Element} parent @param {string} tag @param {string} text */
  function add(parent, tag, text) {
    const element = parent.appendChild(document.createElement(tag));
    element.textContent = text;
    return element;
  }

  /** @param {Kind} kind @param {number[]} states */
  const listed = (kind, states) =>
    states.map((state) => data.automata[kind].names[state]).join(", ") || "none";

  /**
   * What stands for these states of the DFA in each automaton.
   * @param {number[]} states
   */
  function related(states) {
    /** @param {number[]} list */
    const distinct = (list) => [...new Set(list)].sort((a, b) => a - b);
    return {
      nfa: distinct(states.flatMap((state) => data.subsets[state])),
      dfa: states,
      minimal: distinct(states.map((state) => data.classes[state])),
    };
  }

  /** @param {Record<Kind, number[]>} lit */
  function light(lit) {
    for (const kind of kinds) {
      marks[kind].forEach((elements, state) =>
        elements.forEach((mark) => mark.classList.toggle("lit", lit[kind].includes(state))));
    }
    byId("lit").textContent = kinds
      .map((kind) => `${data.automata[kind].title}: ${listed(kind, lit[kind])}.`).join(" ");
  }

  /** @param {Kind} kind @param {number} state */
  function pointAt(kind, state) {
    const states = [...data.classes.keys()].filter((own) => related([own])[kind].includes(state));
    light({ ...related(states), [kind]: [state] });
  }

  /** @param {Kind} kind */
  function addAutomaton(kind) {
    const { title, names, accepts } = data.automata[kind];
    const panel = add(byId("automata"), "div", "");
    panel.id = kind;
    add(panel, "h3", `${title}: ${names.length} ${names.length === 1 ? "state" : "states"}` +
      (data.completed && kind !== "nfa" ? ", with the dead one" : ""));
    const picture = document.querySelector(`[data-automaton=${kind}] svg`);
    if (picture) {
      add(panel, "figure", "").appendChild(picture.cloneNode(true));
      panel.classList.toggle("wide", parseFloat(picture.getAttribute("width") || "") > 520);
    }
    const row = add(panel, "p", "");
    marks[kind] = names.map((name, state) => [add(row, "button", (accepts[state] ? "*" : "") + name)]);
    for (const title of panel.querySelectorAll(".node > title")) {
      (marks[kind][Number(title.textContent)] || []).push(/** @type {Element} */ (title.parentElement));
    }
    panel.querySelectorAll("svg title").forEach((own) => own.remove());
    panel.querySelectorAll("svg [id]").forEach((own) => own.removeAttribute("id"));
    marks[kind].forEach((elements, state) => elements.forEach((mark) => {
      ["mouseenter", "focus", "click"].forEach((event) =>
        mark.addEventListener(event, () => pointAt(kind, state)));
      ["mouseleave", "blur"].forEach((event) =>
        mark.addEventListener(event, () => light(related(resting))));
    }));
  }

  /** @param {number[]} states @param {number} known */
  function show(states, known) {
    marks.dfa.forEach((elements, state) =>
      elements.forEach((mark) => mark.classList.toggle("unknown", state >= known)));
    light(related(resting = states));
  }

  /**
   * Works the buttons and arrow keys of a group, and gives the function that goes to a place.
   * @param {string} id @param {() => number} last @param {(place: number) => void} draw
   */
  function control(id, last, draw) {
    const buttons = [...byId(id).querySelectorAll("button")];
    let place = 0;
    /** @param {number} wanted */
    const go = (wanted) => {
      place = Math.max(0, Math.min(wanted, last()));
      buttons.forEach((button, i) =>
        button.setAttribute("aria-disabled", String(place === (i < 2 ? 0 : last()))));
      draw(place);
    };
    buttons.forEach((button, i) =>
      button.addEventListener("click", () => go([0, place - 1, place + 1, last()][i])));
    byId(id).addEventListener("keydown", ({ key }) => {
      if (key === "ArrowLeft" || key === "ArrowRight") {
        go(place + (key === "ArrowLeft" ? -1 : 1));
      }
    });
    return go;
  }

  /** @param {number} place */
  function drawStep(place) {
    const { phase, text, known, states, blocks } = data.steps[place];
    byId("step").textContent = `${phase}, step ${place + 1} of ${data.steps.length}: ${text}`;
    byId("blocks").textContent = "";
    for (const block of new Set(blocks)) {
      const members = [...blocks.keys()].filter((state) => blocks[state] === block);
      add(byId("blocks"), "li", listed("dfa", members));
    }
    show(states, known);
  }

  /** The box's symbols, the longest first; and last an `undefined`, if something else follows. */
  function symbolsInBox() {
    const bytes = new TextEncoder().encode(box.value);
    const found = [];
    for (let at = 0; at < bytes.length;) {
      const [symbol] = data.symbols
        .filter((own) => own.bytes.every((byte, i) => bytes[at + i] === byte))
        .sort((a, b) => b.bytes.length - a.bytes.length);
      const isGap = !symbol && bytes[at] === 32 && data.symbols.some(({ name }) => [...name].length > 1);
      found.push(...(isGap ? [] : [symbol]));
      at += isGap ? 1 : symbol ? symbol.bytes.length : bytes.length;
    }
    return found;
  }

  /** @param {number} place */
  function drawRun(place) {
    const symbols = symbolsInBox();
    const read = symbols.slice(0, place);
    const isForeign = read.some((symbol) => !symbol);
    const state = isForeign ? 0 : read.reduce((own, { column }) => data.next[own][column], data.start);
    const accepted = data.automata.dfa.accepts[state];
    byId("run").textContent = isForeign
      ? `Symbol ${place} is not in the alphabet, so the string is rejected.`
      : `After ${place} of ${symbols.length} symbols, “${read.map(({ name }) => name).join("")}”, ` +
        `the DFA is in state ${listed("dfa", [state])}` +
        (place < symbols.length ? "." : `, so the string is ${accepted || "rejected"}.`);
    show(isForeign ? [] : [state], Infinity);
  }

  kinds.forEach(addAutomaton);
  const goInString = control("symbols", () => symbolsInBox().length, drawRun);
  box.addEventListener("input", () => goInString(Infinity));
  goInString(0);
  control("steps", () => data.steps.length - 1, drawStep)(0);
  byId("stepper").hidden = false;
})();
