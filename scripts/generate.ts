// `npm run bundle`: writes every file that is generated and committed.
import { writeFileSync } from 'node:fs';
import { bundle } from './bundle.js';
import { generatedFiles } from './generated.js';

await bundle('dist');
for (const [path, text] of Object.entries(await generatedFiles())) writeFileSync(path, text);
