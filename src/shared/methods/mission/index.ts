export { mission } from './laid-out';
export { placedMission } from './placed';
