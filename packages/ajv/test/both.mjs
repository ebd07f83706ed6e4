import * as ours from '@polyschema/ajv';
import Real from 'ajv';
import Real2019 from 'ajv/dist/2019.js';
import Real2020 from 'ajv/dist/2020.js';
import { expect } from 'vitest';

export const real = { Ajv: Real, Ajv2019: Real2019, Ajv2020: Real2020, ValidationError: Real.ValidationError };

/** Runs a program on Ajv and on our classes. It calls `note` with work whose results, or errors, must be the same. */
export async function expectSameAsAjv(program) {
  async function notesOf(classes) {
    const notes = [];
    async function note(work) {
      try {
        notes.push(structuredClone(await work()));
      } catch (error) {
        if (error instanceof TypeError || error instanceof ReferenceError) throw error;
        const { message, errors, missingRef, missingSchema } = error;
        notes.push({ message, errors, missingRef, missingSchema });
      }
    }
    await program(classes, note);
    return notes;
  }
  const expected = await notesOf(real);
  expect(expected.length).toBeGreaterThan(0);
  expect(await notesOf(ours)).toEqual(expected);
}
