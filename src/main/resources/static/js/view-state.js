/** The choices that a view keeps in its URL, so that the link reopens it as it is. */
export class ViewState {
  /** @param {URLSearchParams} values @param {AbortSignal} signal ends when the user leaves the view */
  constructor(values, signal) {
    this.values = values;
    this.signal = signal;
  }

  /** @param {string} name */
  get(name) {
    return this.values.get(name);
  }

  /** @param {string} name @param {string} value "" to forget it */
  keep(name, value) {
    if (value) this.values.set(name, value);
    else this.values.delete(name);
    this.moveTo(location.hash.split("?")[0] || "#/");
  }

  /** Changes the URL without opening another view. @param {string} route */
  moveTo(route) {
    if (!this.signal.aborted) history.replaceState(null, "", this.values.size > 0 ? `${route}?${this.values}` : route);
  }
}
