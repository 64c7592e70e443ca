/** Unwinds a case whose ending is already on record. Catching it changes nothing. */
export class Stop extends Error {
  constructor() {
    super('the test case has been stopped');
  }
}
