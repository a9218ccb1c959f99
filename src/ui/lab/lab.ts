// The lab's three panels, fetched together when it is first opened.
export { LabPlots } from './lab-plots.tsx';
export { LabStacks } from './lab-stacks.tsx';
export { LabSteps } from './lab-steps.tsx';
