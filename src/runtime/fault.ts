/** Something that went wrong, or was lost, in running a plan. It has the shape of a Diagnostic. */
export interface PlanFault {
  severity: 'error' | 'warning';
  code: string;
  message: string;
  path?: readonly string[];
  /** For a fault in users' code: the setting that holds it, and the line there. */
  port?: string;
  line?: number;
}
