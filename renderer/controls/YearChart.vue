<script setup lang="ts">
import { formatNumber } from '#core/base/format'
import { DAYS_PER_YEAR } from '#core/game/climate'
import { dateText, DAYS_PER_QUADRUM, meanOf, quadrums } from '#core/report/year'
import { computed } from 'vue'

const props = defineProps<{
  /** A value for each day of the year, with the new buildings and without. */
  after: readonly number[]
  before: readonly number[]
  unit: string
  today?: number
}>()

const [WIDTH, HEIGHT] = [720, 190]
const plot = { left: 44, right: WIDTH, top: 20, bottom: HEIGHT - 22 }

/** Round values, up to one that is above every day's. */
const ticks = computed(() => {
  const highest = Math.max(...props.after, ...props.before) || 1
  const power = 10 ** Math.floor(Math.log10(highest / 4))
  const step = power * ([1, 2, 5].find((factor) => 4 * factor * power >= highest) ?? 10)
  return Array.from({ length: Math.ceil(highest / step) + 1 }, (_, index) => index * step)
})

const xOf = (day: number): number => plot.left + ((plot.right - plot.left) * day) / DAYS_PER_YEAR
const yOf = (value: number): number =>
  plot.bottom - ((plot.bottom - plot.top) * value) / Math.max(...ticks.value)

/** Each day's value stands at its noon, and the year ends where it began. */
function lineOf(days: readonly number[]): string {
  const newYear = yOf((days[0] + days[DAYS_PER_YEAR - 1]) / 2)
  const noons = days.map((value, day) => `${xOf(day + 0.5)},${yOf(value)}`)
  return `${plot.left},${newYear} ${noons.join(' ')} ${plot.right},${newYear}`
}

const hasNew = computed(() => props.after.some((value, day) => value !== props.before[day]))
const amount = (value: number): string => formatNumber(value, 1)
const summary = computed(() => {
  const [least, most] = [Math.min(...props.after), Math.max(...props.after)].map(amount)
  const today = props.today === undefined ? '' : `. Today is ${dateText(props.today)}`
  return `The year: from ${least} to ${most} ${props.unit}${today}`
})
</script>

<template>
  <svg :viewBox="`0 0 ${WIDTH} ${HEIGHT}`" role="img" :aria-label="summary">
    <polygon
      class="area"
      :points="`${plot.left},${plot.bottom} ${lineOf(after)} ${plot.right},${plot.bottom}`"
    />
    <g v-for="tick in ticks" :key="tick">
      <line :x1="plot.left" :x2="plot.right" :y1="yOf(tick)" :y2="yOf(tick)" />
      <text :x="plot.left - 8" :y="yOf(tick) + 4" text-anchor="end">
        {{ formatNumber(tick, 3) }}
      </text>
    </g>
    <g
      v-for="(quadrum, index) in quadrums"
      :key="quadrum"
      :transform="`translate(${xOf(index * DAYS_PER_QUADRUM)})`"
    >
      <line :y1="plot.top" :y2="HEIGHT - 4" />
      <text x="6" :y="HEIGHT - 6">{{ quadrum }}</text>
    </g>
    <polyline v-if="hasNew" class="before" :points="lineOf(before)" />
    <polyline class="after" :points="lineOf(after)" />
    <g v-if="today !== undefined" class="today" :transform="`translate(${xOf(today + 0.5)})`">
      <line y1="4" :y2="plot.bottom" />
      <text v-bind="today < 45 ? { x: 6 } : { x: -6, 'text-anchor': 'end' }" y="13">
        Today, {{ dateText(today) }}
      </text>
    </g>
    <rect
      v-for="(value, day) in after"
      :key="day"
      :x="xOf(day)"
      :y="plot.top"
      :width="xOf(1) - xOf(0)"
      :height="plot.bottom - plot.top"
    >
      <title>{{ dateText(day) }}: {{ amount(value) }} {{ unit }}</title>
    </rect>
  </svg>
  <ul class="key row note">
    <li class="row">
      <i class="after" />{{ hasNew ? 'With the new buildings' : 'The mean' }}:
      {{ amount(meanOf(after)) }} {{ unit }}
    </li>
    <li v-if="hasNew" class="row"><i class="before" />Without: {{ amount(meanOf(before)) }}</li>
  </ul>
</template>

<style scoped>
text {
  fill: var(--muted);
  font-size: 11px;
}
line {
  stroke: var(--line);
}
polyline {
  fill: none;
  stroke-linejoin: round;
}
polyline.after {
  stroke: var(--accent);
  stroke-width: 2;
}
polyline.before {
  stroke: var(--muted);
  stroke-dasharray: 4 3;
  stroke-width: 1.25;
}
.area {
  fill: var(--accent-wash);
}
.today line {
  stroke: var(--ink);
}
.today text {
  fill: var(--ink);
}
rect {
  fill: transparent;
}
rect:hover {
  fill: var(--hover);
}
.key {
  gap: 20px;
  margin-top: -6px;
  padding-left: 44px;
}
i {
  width: 16px;
  border-top: 2px solid var(--accent);
}
i.before {
  border-top: 1px dashed var(--muted);
}
</style>
