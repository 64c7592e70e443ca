/** A value that a law works out on first use. Freezing the law does not reach it, and a proxy or an heir shares it. */
export class Lazy<T> {
  #make: () => T;
  #value: T | undefined;

  constructor(make: () => T) {
    this.#make = make;
  }

  get value(): T {
    return (this.#value ??= this.#make());
  }
}
