import { Component, type HashedState } from '../engine/component.ts';
import type { Entity } from '../engine/entity.ts';
import { clamp, lerp, progress, sin } from '../engine/maths.ts';
import { DT } from '../engine/time.ts';
import type { Task } from '../engine/timers.ts';
import type { Season } from '../engine/world-state.ts';
import { startTunables } from './calendar-tunables.ts';
import { Calendar } from './calendar.ts';
import { isCave } from './caves.ts';
import { CLIMATES, PHASE_WARMTH, smoothNoise } from './climate.ts';
import { depthOf, progressOf, ticksPerDay } from './seasons.ts';
import { snowTunables } from './snow-tunables.ts';
import { Snow } from './snow.ts';
import type { SavedWeather } from './world-data.ts';

/** In seconds. Against the game's step each tick, first ice moves by about 2 s. */
const STEP = 1;
const GAIN_FACTORS = { rare: 0.5, default: 1, often: 2, squall: 30 };
/** On winter's third day the game forces snow. */
const FORCED_SNOW = { elapsedDays: 2, gain: 50 };
const USUAL_CEILING = 480;
const LEAST_RATE = 0.1;
const MOISTURE_PER_RATE = 10;
const CAVE_TEMPERATURE_FACTOR = 0.6;
/** At this temperature snow melts that many times faster again than it does just above freezing. */
const FULL_THAW = { temperature: 20, factor: 6 };

/** The temperature; and, when snow comes with the game's weather, the moisture that builds up and falls in showers. */
export class Weather extends Component {
  static readonly id = 'weather';
  falling: SavedWeather['falling'] = 'none';
  /** How hard it is falling, from 0 to 1. */
  rate = 0;
  moisture = 0;
  private isHailing = false;
  private floor = 0;
  private ceiling = 0;
  private peakRate = 0;
  private readonly startAge: number;
  private readonly calendar = this.inst.require(Calendar);
  private readonly snow = this.inst.require(Snow);
  private stepping: Task | null = null;

  constructor(inst: Entity) {
    super(inst);
    const { world } = this;
    const saved = world.read(startTunables).season === 'world' ? world.map.data.weather : undefined;
    this.startAge = saved?.age ?? world.state.cycles * ticksPerDay(world.tuning) * DT;
    if (saved) this.onLoad(saved);
    else this.ceiling = this.drawCeiling();
    this.onRetune();
  }

  get temperature(): number {
    const { inSeason, phase, phaseLeft } = this.calendar;
    const base = this.climate.temperature(progressOf(inSeason), depthOf(inSeason));
    const outdoors = base + 16 * this.noise(this.age / 40) - 8 + PHASE_WARMTH[phase] * sin(Math.PI * phaseLeft);
    return isCave(this.world) ? outdoors * CAVE_TEMPERATURE_FACTOR : outdoors;
  }

  noise(x: number): number {
    return smoothNoise(x);
  }

  /** Lunar hail ends any shower, with no new ceiling drawn, and lets none start. */
  setHailing(isHailing: boolean): void {
    this.isHailing = isHailing;
    if (isHailing) this.falling = 'none';
  }

  override onRetune(): void {
    this.stepping?.cancel();
    if (this.world.read(snowTunables).model === 'weather' && !isCave(this.world))
      this.stepping = this.every(STEP, this.step);
  }

  override hashedState(): HashedState {
    return { falling: this.falling, moisture: [this.floor, this.moisture, this.ceiling], peakRate: this.peakRate };
  }

  private get age(): number {
    return this.startAge + this.world.tick * DT;
  }

  private get climate(): (typeof CLIMATES)[Season] {
    return CLIMATES[this.calendar.inSeason.season];
  }

  private onLoad({ falling, moisture, floor, ceiling, peakRate }: SavedWeather): void {
    Object.assign(this, { falling, moisture, floor, ceiling, peakRate });
    this.rate = this.presentRate();
  }

  private step(): void {
    const { weather } = this.world.read(snowTunables);
    const { temperature, climate } = this;
    if (weather === 'never') this.falling = 'none';
    if (weather === 'always' && this.falling === 'none' && !this.isHailing) this.startShower();
    this.rate = this.presentRate();
    if (weather !== 'never' && weather !== 'always') this.moveMoisture(GAIN_FACTORS[weather]);
    this.moveSnow(temperature);
    if (this.falling === 'rain' && temperature < climate.snowBelow) this.falling = 'snow';
    if (this.falling === 'snow' && temperature > climate.rainAbove) this.falling = 'rain';
  }

  private presentRate(): number {
    if (this.falling === 'none' && !this.isHailing) return 0;
    if (this.world.read(snowTunables).weather === 'always') return lerp(LEAST_RATE, 1, this.noise(this.age / 10));
    const share = this.ceiling === this.floor ? 0 : (this.moisture - this.floor) / (this.ceiling - this.floor);
    return Math.min(this.peakRate, lerp(LEAST_RATE, 1, sin(Math.PI * clamp(share, 0, 1))));
  }

  private moveMoisture(gainFactor: number): void {
    const { inSeason } = this.calendar;
    if (this.isHailing) {
      const above = Math.max(0, this.moisture - this.floor);
      this.moisture -= Math.min(above, STEP * MOISTURE_PER_RATE * this.rate);
    } else if (this.falling === 'none') {
      const isForced = inSeason.season === 'winter' && inSeason.elapsed === FORCED_SNOW.elapsedDays;
      this.moisture += STEP * (isForced ? FORCED_SNOW.gain : this.climate.gain(depthOf(inSeason)) * gainFactor);
      if (this.moisture >= this.ceiling) this.startShower();
    } else {
      this.moisture -= STEP * MOISTURE_PER_RATE * this.rate;
      if (this.moisture <= this.floor) this.endShower();
    }
  }

  private moveSnow(temperature: number): void {
    const { buildTime, meltTime } = this.world.read(snowTunables);
    const level = this.world.state.snowlevel;
    const thaw = 1 + FULL_THAW.factor * progress(temperature, 0, FULL_THAW.temperature);
    if (this.falling === 'snow') this.snow.setLevel(level + (STEP * this.rate) / buildTime);
    else if (temperature > 0) this.snow.setLevel(level - (STEP * thaw) / meltTime);
  }

  private startShower(): void {
    const { floorFactor, peakRates, snowBelow } = this.climate;
    const random = this.world.random('weather');
    this.moisture = this.ceiling;
    this.floor = this.ceiling * random.between(0.25, 0.75) * floorFactor;
    this.peakRate = random.between(...peakRates);
    this.falling = this.temperature < snowBelow ? 'snow' : 'rain';
  }

  private endShower(): void {
    this.falling = 'none';
    this.moisture = this.floor;
    this.ceiling = this.drawCeiling() * this.climate.ceilingFactor;
  }

  private drawCeiling(): number {
    return USUAL_CEILING * this.world.random('weather').between(1, 2);
  }
}
