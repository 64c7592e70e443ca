import { stableSource } from '../../fit/stable';

export default (): string => stableSource('SasPoint5', 1 / 64);
