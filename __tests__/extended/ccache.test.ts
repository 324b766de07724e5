import { itKeepsObjectsApart } from '../support/every-ccache.js';
import { tool } from '../support/project.js';

itKeepsObjectsApart('gcc', tool('ccache', ''));
