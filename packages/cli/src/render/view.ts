import type { Paint } from './terminal';

/** What every renderer is given. */
export interface View {
  paint: Paint;
  /** Files are shown from here. */
  cwd: string;
}
