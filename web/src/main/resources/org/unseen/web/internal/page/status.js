import {element, fill} from './dom.js';

/** A section's work, one piece at a time: its progress, the button that cancels it, and the sentence if it fails. */
export class Status {
  #section;
  #place;
  #current = null;
  #ended = Promise.resolve();

  constructor(section) {
    this.#section = section;
    this.#place = section.querySelector('.status');
  }

  /**
   * Cancels what is under way, and then runs work(signal, onProgress).
   * Gives its result, or undefined if it failed or was cancelled.
   */
  run(title, work, retry) {
    this.clear();
    const controller = this.#current = new AbortController();
    const onProgress = this.#showProgress(title, () => this.#say('hint', 'Cancelled.', retry));
    this.#ended = this.#ended.then(() => work(controller.signal, onProgress)).then(
      result => {
        if (controller.signal.aborted) return undefined;
        this.clear();
        return result;
      },
      error => {
        if (!controller.signal.aborted) this.#say('problem', error.message, retry);
      });
    return this.#ended;
  }

  fail(sentence) {
    this.#say('problem', sentence);
  }

  clear() {
    this.#current?.abort();
    this.#section.classList.remove('busy');
    fill(this.#place);
  }

  #showProgress(title, onCancel) {
    const label = element('span', {}, `${title}…`);
    const bar = element('progress', {ariaLabel: title});
    this.#section.classList.add('busy');
    fill(this.#place, element('p', {className: 'working'}, bar, element('button', {onclick: onCancel}, 'Cancel'), label));
    return (task, done) => {
      label.textContent = task;
      bar.value = done || 0;
    };
  }

  #say(className, sentence, retry) {
    const hadFocus = this.#place.contains(document.activeElement);
    this.clear();
    const again = retry && element('button', {className: 'link', onclick: retry}, 'Try again');
    const line = element('p', {className, role: 'alert', tabIndex: -1}, `${sentence} `, again);
    fill(this.#place, line);
    if (hadFocus) line.focus();
  }
}
