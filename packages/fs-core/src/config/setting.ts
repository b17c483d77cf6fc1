/** How a key's text becomes a value. */
export interface ValueType<T> {
  /** What is allowed, for errors and the reference: "a size from 5 MiB to 5 GiB". */
  readonly allowed: string;
  /** `undefined` refuses the text. */
  parse(text: string): T | undefined;
}

/** The one declaration of a key. Validation, masking and the reference pages all come from it. */
export interface Setting<T> {
  /** May hold placeholders, as in `fs.<scheme>.limit.total`. */
  readonly key: string;
  readonly type: ValueType<T>;
  /** As a user would write it. */
  readonly default?: string;
  readonly aliases?: readonly string[];
  readonly secret?: boolean;
  readonly help: string;
  /** Why this key of Flink's has no effect here. Setting it draws one warning. */
  readonly ignored?: string;
}

/** A value as it was written, and where: "conf/config.yaml, line 3". */
export interface RawValue {
  text: string;
  origin: string;
}

/** Fills a key's placeholders: `{ scheme: 's3' }`. */
export type Placeholders = Readonly<Record<string, string>>;

/** Keys and their text, strongest source first. A blank value counts as unset. */
export interface Configuration {
  /** The typed value. A bad one is `ERR_CONFIG`, naming the key, its origin and what is allowed. */
  get<T>(setting: Setting<T> & { default: string }, placeholders?: Placeholders): T;
  get<T>(setting: Setting<T>, placeholders?: Placeholders): T | undefined;
  /** Where the key or one of its aliases is set, if it is. */
  origin(setting: Setting<unknown>, placeholders?: Placeholders): string | undefined;
  keys(): string[];
  /** The same configuration with one more source, which ranks below the others. */
  withFallback(values: ReadonlyMap<string, RawValue>): Configuration;
  /** Adds a secret that came from elsewhere, such as the environment or a token service, to what `redact` masks. */
  conceal(secret: string): void;
  /** Masks every secret that was read or concealed. */
  redact(text: string): string;
  /** Emits a process warning, once for each message. */
  warn(message: string): void;
}
