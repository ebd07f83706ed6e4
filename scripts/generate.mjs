// Writes the source files that are not committed.
import './meta-schemas.mjs';
import './format-sources.mjs';
import './carried-sources.mjs';
import './language-sources.mjs';
