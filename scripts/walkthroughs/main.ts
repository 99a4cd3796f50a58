// npm run walkthroughs: runs the commands of docs/walkthroughs/, and checks what the pages quote.
import { followWalkthroughs } from './walkthroughs.js';

followWalkthroughs();
