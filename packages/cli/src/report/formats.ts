import { githubFormat } from './github';
import { jsonFormat } from './json';
import { junitFormat } from './junit';
import { sarifFormat } from './sarif';

/** The formats for programs. */
export const formats = { json: jsonFormat, junit: junitFormat, sarif: sarifFormat, github: githubFormat };
