// Runs in the browser, inside report.html.
import { showFlameGraphs } from './flame-graph.js';
import { sortOnClick } from './sorting.js';
import './page.css';

sortOnClick();
showFlameGraphs();
