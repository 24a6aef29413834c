// The time limit of the test that is running. It is in real time, whatever clock the program sees, so it also ends an
// endless loop under the virtual clock.

const LONGEST_TIMEOUT = 2 ** 31 - 1;

export class Watchdog {
  private timer: NodeJS.Timeout | undefined;
  private bark: ((milliseconds: number) => void) | null = null;

  /** A limit of 0 is none. */
  start(milliseconds: number, bark: (milliseconds: number) => void): void {
    this.bark = bark;
    this.setLimit(milliseconds);
  }

  /** Counts from now. Does nothing unless started. */
  setLimit(milliseconds: number): void {
    clearTimeout(this.timer);
    const { bark } = this;
    if (bark !== null && milliseconds > 0) {
      this.timer = setTimeout(bark, Math.min(milliseconds, LONGEST_TIMEOUT), milliseconds);
    }
  }

  stop(): void {
    this.bark = null;
    clearTimeout(this.timer);
  }
}
