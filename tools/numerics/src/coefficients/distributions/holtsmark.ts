import { stableSource } from '../../fit/stable';

export default (): string => stableSource('Holtsmark', 1);
