/** A table of core declarations of one kind. A name is handed out at once; the declaration is built on look-up. */

/** What a declaration comes from: a symbol or a tree node, by identity, or a fixed text. */
export type Key = object | string;

export class Registry<Declaration> {
  private readonly names = new Map<Key, Map<string, string>>();
  private readonly builders = new Map<string, (name: string) => Declaration>();
  private readonly built = new Map<string, Declaration>();
  private readonly keys = new Map<string, Key>();

  /** The same key and preferred name give the same name each time. Other keys get other names. */
  declare(key: Key, preferred: string, build: (name: string) => Declaration): string {
    const ofKey = this.names.get(key) ?? new Map<string, string>();
    const known = ofKey.get(preferred);
    if (known !== undefined) return known;
    let name = preferred;
    for (let suffix = 2; this.builders.has(name); suffix++) name = `${preferred}#${suffix}`;
    this.names.set(key, ofKey.set(preferred, name));
    this.builders.set(name, build);
    this.keys.set(name, key);
    return name;
  }

  get(name: string): Declaration {
    const known = this.built.get(name);
    if (known !== undefined) return known;
    const build = this.builders.get(name);
    if (!build) throw new Error(`nothing is declared as ${name}`);
    const declaration = build(name);
    this.built.set(name, declaration);
    return declaration;
  }

  keyOf(name: string): Key | undefined {
    return this.keys.get(name);
  }
}
