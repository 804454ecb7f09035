/** Code that never runs could prove anything by not ending or by having no body, so `holdfast verify` lists what it takes on trust. */

import { expect, test } from "vitest";
import { verify } from "../../src/index.js";

const ENDLESS = "ensures false; void endless() { endless(); }";

const PROGRAMS: Readonly<Record<string, readonly [file: string, text: string, trusted: string]>> = {
  "a method in the body of a barrier": [
    "barrier.pvl",
    `${ENDLESS} void m() { par b (int t = 0 .. 2) { barrier(b) ensures false; { endless(); } } }`,
    "endless",
  ],
  "a loop in the body of a barrier": [
    "barrier.pvl",
    "void m() { par b (int t = 0 .. 2) { barrier(b) ensures false; { while (true) { } } } }",
    "while",
  ],
  "a ghost loop in a static initialiser": [
    "A.java",
    "class A { static { /*@ ghost loop_invariant true; while (true) { } @*/ } /*@ context_everywhere true; @*/ A() { } }",
    "while",
  ],
  "a later case of a lemma": [
    "A.java",
    "class A { /*@ ghost requires n < 0; also requires n >= 0; ensures false; static void lemma(int n) { if (n >= 0) lemma(n); } @*/ }",
    "A.lemma",
  ],
  "the override of an ordinary method that an annotation calls": [
    "A.java",
    "class A { void step() { } void m() { /*@ ghost step(); @*/ } } class B extends A { void step() { while (true) { } } }",
    "while",
  ],
};

for (const [subject, [file, text, name]] of Object.entries(PROGRAMS)) {
  test(subject, async () => {
    const report = await verify(file, { overlay: { [file]: text } });
    expect(report.verdict).toBe("verified");
    expect(report.trusted).toContainEqual(expect.objectContaining({ kind: "termination", name }));
  });
}

test("a static lemma of an interface has no implementation to be checked", async () => {
  const text =
    "interface A { /*@ ghost ensures false; static void lemma(); @*/ } class B { /*@ context_everywhere true; @*/ B() { } }";
  const report = await verify("A.java", { overlay: { "A.java": text } });
  expect(report.trusted).toContainEqual(expect.objectContaining({ kind: "contract", name: "A.lemma" }));
});
