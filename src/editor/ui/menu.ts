export interface MenuItem {
  title: string;
  keys?: string;
  disabled?: boolean;
  checked?: boolean;
  run(): unknown;
}

/** Sections are drawn with a line between them. */
export type MenuSections = readonly (readonly MenuItem[])[];
