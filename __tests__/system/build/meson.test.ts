import { itAsksMeson } from '../../support/every-meson.js';

itAsksMeson();
