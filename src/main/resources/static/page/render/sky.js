// The sky: a built-in one, or a photo that is chosen, dropped or pasted.
import { Problem, send } from '../api/http.js';
import { choice } from '../panel/choices.js';
import { field } from '../panel/field.js';
import { slider } from '../panel/slider.js';
import { button, el } from '../ui/dom.js';
import { toast } from '../ui/notices.js';
import { setDropHandler } from './file-drop.js';

/** @import { Draft } from '../scene/draft.js' */

/**
 * @param {Draft} draft
 * @param {() => void} [onPhoto]
 */
export function skyFields(draft, onPhoto) {
  /** @param {File | undefined} photo */
  async function use(photo) {
    if (!photo) return;
    toast(`Sending ${photo.name}…`);
    try {
      const { id } = await (await send('v1/skies', { method: 'POST', body: photo })).json();
      draft.set({ '/sky/source': 'upload', '/sky/id': id, '/sky/mapping': undefined });
      onPhoto?.();
      toast(`${photo.name} is now the sky.`);
    } catch (error) {
      toast(`${photo.name} cannot be the sky: ${Problem.from(error).errors[0].detail}`);
    }
  }

  const picker = el('input', { type: 'file', accept: 'image/*,.hdr,.exr', hidden: '' });
  picker.addEventListener('change', () => {
    use(picker.files?.[0]);
    picker.value = '';
  });
  addEventListener('paste', (event) => picker.isConnected && use(event.clipboardData?.files[0]));
  setDropHandler(draft.view, use);

  /** The photo to go back to. @type {unknown} */
  let lastId;
  draft.addEventListener('change', () => {
    // The service has lost it, so that the scene is back on its default sky.
    if (!draft.has('/sky/source') && !draft.has('/sky/id')) lastId = undefined;
  });
  const source = choice(draft, {
    pointer: '/sky/source',
    label: 'Sky',
    options: { stars: 'Stars', grid: 'Grid', black: 'Black', upload: 'Photo' },
    fallback: 'stars',
    choose(value) {
      lastId = draft.value('/sky/id') ?? lastId;
      if (value === 'upload' && !lastId) picker.click();
      else
        draft.set({
          '/sky/source': value,
          '/sky/id': value === 'upload' ? lastId : undefined,
          '/sky/mapping': undefined,
        });
    },
  });
  const choose = button('Choose a photo, or drop one here', () => picker.click(), { class: 'drop' });
  const photo = field(draft, { pointer: '/sky/id', label: 'Photo' }, el('div', {}, choose, picker), [choose]);
  const stops = { min: -6, max: 4, step: 0.1, fallback: 0, unit: 'EV' };
  const when = () => draft.value('/sky/source') !== 'black';
  return {
    source,
    photo,
    brightness: slider(draft, { pointer: '/sky/brightness', label: 'Sky brightness', ...stops, when }),
  };
}
