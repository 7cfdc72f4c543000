/** Unless it has agreed not to, a browser may clear a site's storage. */
class Persistence {
  isRefused = $state(false);
  #hasAsked = false;

  /** Call it only once there is an edit to lose, because Firefox asks the user. */
  async request(): Promise<void> {
    if (this.#hasAsked) return;
    this.#hasAsked = true;
    try {
      this.isRefused = !(await navigator.storage.persist());
    } catch {
      // Older browsers, and pages that are not secure, cannot even ask.
      this.isRefused = true;
    }
  }
}

export const persistence = new Persistence();

export const MAY_BE_CLEARED =
  'This browser may clear your stored graphs, as Safari does after seven days without a visit. Save what matters to a file.';
