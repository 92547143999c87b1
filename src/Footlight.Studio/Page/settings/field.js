import { call } from '../shell/server.js';

/**
 * The part of JSON Schema that the engine writes.
 * @typedef {object} Schema
 * @property {string} [type]
 * @property {string} [description]
 * @property {any} [default]
 * @property {number} [minimum]
 * @property {number} [maximum]
 * @property {string[]} [enum]
 * @property {Schema} [items]
 * @property {number} [maxItems]
 * @property {Record<string, Schema>} [properties]
 * @property {Schema | false} [additionalProperties]
 */

/** @typedef {{name: string, file: string | null}} Choice */
/** @typedef {{id: string, appearances: Choice[]}} Actor */
/** @typedef {{name: string, kinds: {name: string, data: Schema | null}[], actors: Actor[]}} Sort */

/**
 * What SettingsForm.cs gives.
 * @typedef {object} Form
 * @property {Schema} schema
 * @property {Record<string, any>} values
 * @property {{message: string, line: number, path: string[] | null}[]} problems
 * @property {string[]} sections The game's own.
 * @property {Sort[]} sorts
 * @property {Record<string, Choice[]>} choices
 * @property {{name: string, file: string, stamp: string}[]} editors The game's own.
 */

/** The engine takes wait_by_default, wait-by-default and waitByDefault for one key. @param {string} key */
const bare = key => key.replace(/[_-]/g, '').toLowerCase();

/** What game.toml says. After a change it sends "changed", or "reshaped" if the forms must be drawn again. */
export class Store extends EventTarget {
  /** @type {Promise<unknown>} */
  #turn = Promise.resolve();

  /** @param {Form} form */
  constructor(form) {
    super();
    this.form = form;
  }

  /** @param {string[]} path */
  valueAt(path) {
    return path.reduce(
      (/** @type {any} */ parent, key) => (parent && Object.hasOwn(parent, key) ? parent[key] : undefined),
      this.form.values,
    );
  }

  /** Takes up what has been changed elsewhere. @param {() => boolean} isBusy Whether the writer is in the middle of a field. */
  refresh(isBusy) {
    return this.#inTurn(async () => {
      const form = await call('settings');
      if (JSON.stringify(form) === JSON.stringify(this.form) || isBusy()) return;
      this.form = form;
      this.dispatchEvent(new Event('reshaped'));
    });
  }

  /**
   * @param {string[]} path
   * @param {unknown} value Undefined removes it.
   * @param {boolean} reshapes Whether it adds or removes fields.
   */
  set(path, value, reshapes) {
    return this.#inTurn(async () => {
      try {
        const shown = this.#without(path);
        this.form = await call('set', { path, value: value ?? null, before: this.valueAt(path) ?? null });
        this.dispatchEvent(new Event(reshapes || shown !== this.#without(path) ? 'reshaped' : 'changed'));
      } catch (error) {
        this.refresh(() => false).catch(() => {});
        throw error;
      }
    });
  }

  /** All values but one, as text. Where that changes, another program has changed the file. @param {string[]} path */
  #without(path) {
    /** @type {(value: any, at: string[]) => string[]} */
    const leaves = (value, at) =>
      at.join('\n') === path.join('\n')
        ? []
        : typeof value === 'object'
          ? Object.entries(value).flatMap(([key, member]) => leaves(member, [...at, key]))
          : [`${at}=${value}`];
    return leaves(this.form.values, []).join('\n');
  }

  /** @param {() => Promise<void>} work */
  #inTurn(work) {
    const result = this.#turn.then(work);
    this.#turn = result.catch(() => {});
    return result;
  }
}

/** One value of game.toml, which need not be written there yet. */
export class Field {
  /** @type {Record<string, Choice[]>} Names that only this field and those in it choose among, such as an actor's poses. */
  ownChoices = {};

  /**
   * @param {Store} store
   * @param {Schema} schema
   * @param {string[]} path
   * @param {Field | null} parent
   */
  constructor(store, schema, path = [], parent = null) {
    this.store = store;
    this.schema = schema;
    this.path = path;
    this.parent = parent;
    this.id = `field-${path.map(encodeURIComponent).join('/')}`;
  }

  get key() {
    return this.path.at(-1) ?? '';
  }

  /** What is written, or undefined. */
  get value() {
    return this.store.valueAt(this.path);
  }

  /** What holds where nothing is written. @returns {any} */
  get usual() {
    return this.schema.default ?? this.parent?.usual?.[this.key];
  }

  /** The name of its editor, which the items of a list share. @returns {string | undefined} */
  get editor() {
    return /** @type {any} */ (this.schema)['x-editor'] ?? (this.parent?.schema.items ? this.parent.editor : undefined);
  }

  /**
   * @param {string} name
   * @returns {Choice[] | undefined}
   */
  choices(name) {
    return this.ownChoices[name] ?? (this.parent ? this.parent.choices(name) : this.store.form.choices[name]);
  }

  /**
   * A key of a record, spelled as the file spells it.
   * @param {string} key
   * @param {Schema} [schema]
   */
  member(key, schema = this.schema.properties?.[key] ?? {}) {
    const written = Object.keys(this.value ?? {}).find(each => bare(each) === bare(key));
    return new Field(this.store, schema, [...this.path, written ?? key], this);
  }

  /** An entry of a table of names, or an item of a list. @param {string | number} key */
  entry(key) {
    return new Field(
      this.store,
      this.schema.items ?? (this.schema.additionalProperties || {}),
      [...this.path, `${key}`],
      this,
    );
  }

  /**
   * @param {unknown} value Undefined removes it.
   * @param {boolean} [reshapes] Whether it adds or removes fields.
   * @returns {Promise<void>}
   */
  set(value, reshapes = false) {
    const list = this.parent;
    if (!list?.schema.items || list.value !== undefined) return this.store.set(this.path, value, reshapes);

    // A list that is not written yet is written whole.
    return list.set(
      [...(list.usual ?? [])].toSpliced(Number(this.key), 1, ...(value === undefined ? [] : [value])),
      reshapes,
    );
  }
}
