// One file of the build, which all entry points share.
export * from '@polyschema/core';
export * from '@polyschema/core/toolkit';
