// Runs in the browser, inside report.html.
import { showFlameGraphs } from './flame-graph.js';
import './page.css';
import { sortOnClick } from './sorting.js';

sortOnClick();
showFlameGraphs();
