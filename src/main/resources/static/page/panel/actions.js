// Buttons that submit the draft. Each acts on the request as it is at the press, or says why it cannot.
import { Problem } from '../api/http.js';
import { submit } from '../api/jobs.js';
import { isSame } from '../scene/pointers.js';
import { actionButton, el } from '../ui/dom.js';
import { toast } from '../ui/notices.js';
import { inPageWords } from './field.js';

/** @import { Request } from '../api/types.js' */
/** @import { Draft } from '../scene/draft.js' */

/**
 * @param {Draft} draft
 * @param {string} label
 * @param {(showProgress: (fraction?: number) => void) => Promise<void>} action
 * @param {Record<string, string>} [attributes]
 */
export function submitButton(draft, label, action, attributes) {
  const element = actionButton(label, press, attributes);

  async function press() {
    if (draft.hasUnappliedEdit) return toast('The JSON has an edit that is not applied. Apply or discard it first.');
    const { request } = draft;
    try {
      await action((fraction = 0) => (element.textContent = `${Math.floor(100 * fraction)}% done`));
    } catch (error) {
      const { errors } = Problem.from(error);
      if (errors[0].pointer && isSame(request, draft.request)) draft.reject(errors);
      toast(`“${label}” did not work. ${inPageWords(draft, errors[0])}`);
    } finally {
      element.textContent = label;
    }
  }
  return element;
}

/**
 * A button that submits a job which stays in the list.
 * @param {Draft} draft
 * @param {() => Request} request
 */
export function keepButton(draft, request) {
  return submitButton(draft, 'Keep as job', async () => {
    await submit(draft.kind, request());
    toast('The job is submitted. ', el('a', { href: '#jobs' }, 'See your jobs'));
  });
}
