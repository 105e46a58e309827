import { packageExtension } from './lib/project.mjs';

packageExtension();
