// Loads the bundled command. V8's code cache spares compiling it; if V8 rejects the cache, it just compiles.
const { readFileSync } = require("node:fs");
const { Script } = require("node:vm");

/** A bundle opens with a stamp of its contents, and so does its cache: V8 itself compares only lengths. */
const STAMP_LENGTH = 32;

function cacheFor(stamp, path) {
  try {
    const cache = readFileSync(path);
    return stamp.equals(cache.subarray(0, STAMP_LENGTH)) ? cache.subarray(STAMP_LENGTH) : undefined;
  } catch {
    return undefined;
  }
}

module.exports = function load(folder, dialect) {
  const filename = `${folder}/cli.js`;
  const source = readFileSync(filename);
  const stamp = source.subarray(0, STAMP_LENGTH);
  const script = new Script(source.toString("latin1"), {
    filename,
    cachedData: cacheFor(stamp, `${folder}/${dialect}.cache`),
  });
  const { main } = script.runInThisContext()(require, folder, filename);
  return { main, makeCache: () => Buffer.concat([stamp, script.createCachedData()]) };
};
