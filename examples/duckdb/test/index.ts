import './arrow.test';
import './sql.test';
import './pValues.test';
import './command.test';
import './readme.test';
