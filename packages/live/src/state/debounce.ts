/** However busy it is, the work waits no more than this many delays. */
const LONGEST_WAIT = 20;

/** Runs `work` once its requests have rested. */
export class Debounce {
  private timer: NodeJS.Timeout | undefined;
  private since = 0;

  constructor(
    private readonly ms: number,
    private readonly work: () => void,
  ) {}

  request(): void {
    if (!this.timer) this.since = performance.now();
    else if (performance.now() - this.since > this.ms * LONGEST_WAIT) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.timer = undefined;
      this.work();
    }, this.ms);
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}
