/** What the gamma family says about its poles. */
export const AT_POLE = 'this is a pole; x must not be 0, -1, -2, …';
export const AMONG_POLES = 'there is no limit among the poles; x must be above -∞';
