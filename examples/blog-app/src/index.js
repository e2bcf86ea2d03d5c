import text from './hello.txt';
import { post } from './post.js';

document.querySelector('main')?.append(post(text));
