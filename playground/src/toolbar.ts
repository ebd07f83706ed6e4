import { button, byId, element, fill, prose } from './dom';
import { type Preset, presets } from './presets';
import { DRAFTS, type Draft, type Options } from './state';

/** The presets, the lesson of the chosen one, and the engine's options. */
export class Toolbar {
  private readonly draft = byId<HTMLSelectElement>('draft');
  private readonly assertFormats = byId<HTMLInputElement>('assert-formats');
  private readonly customKeywords = byId<HTMLInputElement>('custom-keywords');
  private readonly buttons: ReadonlyMap<Preset, HTMLElement>;

  constructor(onChange: () => void, onPreset: (preset: Preset) => void) {
    this.buttons = new Map(presets.map((preset) => [preset, button({}, () => onPreset(preset), preset.name)]));
    fill(byId('presets'), ...this.buttons.values());
    fill(this.draft, ...Object.entries(DRAFTS).map(([value, label]) => element('option', { value }, label)));
    for (const control of [this.draft, this.assertFormats, this.customKeywords]) {
      control.addEventListener('change', onChange);
    }
  }

  get options(): Options {
    return {
      draft: this.draft.value as Draft,
      assertFormats: this.assertFormats.checked,
      customKeywords: this.customKeywords.checked,
    };
  }

  set options({ draft, assertFormats, customKeywords }: Options) {
    this.draft.value = draft;
    this.assertFormats.checked = assertFormats;
    this.customKeywords.checked = customKeywords;
  }

  showPreset(chosen: Preset | undefined): void {
    for (const [preset, control] of this.buttons) control.ariaCurrent = String(preset === chosen);
    fill(byId('lesson'), ...prose((chosen ?? presets[0]).lesson));
  }
}
