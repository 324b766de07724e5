// `npm run bundle`: writes every file that is generated and committed.
import { writeFileSync } from 'node:fs';
import { PROTOCOL_MODULE, protocolModule } from './protocol.js';

// The source imports this module, so it is written before any of the source is loaded.
writeFileSync(PROTOCOL_MODULE, await protocolModule());
const { bundle } = await import('./bundle.js');
const { generatedFiles } = await import('./generated.js');

await bundle('dist');
for (const [path, text] of Object.entries(await generatedFiles())) writeFileSync(path, text);
