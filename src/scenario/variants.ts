export const BASELINE_NAME = 'Baseline';

/** The tuning being edited, while it is no variant. */
export const UNNAMED = 'This tuning';
