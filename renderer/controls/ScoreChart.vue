<script setup lang="ts">
import { formatNumber } from '#core/base/format'
import { fontOf } from '#core/picture/surface'
import { useElementSize } from '@vueuse/core'
import uPlot from 'uplot'
import 'uplot/dist/uPlot.min.css'
import { computed, onScopeDispose, useTemplateRef, watch } from 'vue'
import { useDisplayStore } from '../stores/display'
import { scoreRange, type ChartLine } from './chart-lines'

const props = defineProps<{ label: string; lines: readonly ChartLine[] }>()

const display = useDisplayStore()
const host = useTemplateRef<HTMLElement>('host')
const { width, height } = useElementSize(host)
let plot: uPlot | undefined

const data = computed<uPlot.AlignedData>(() => {
  const tables = props.lines.map<uPlot.AlignedData>(({ points }) => [
    points.map(({ seconds }) => seconds),
    points.map(({ value }) => value),
  ])
  return tables.length > 0 ? uPlot.join(tables) : [[]]
})

function options(): uPlot.Options {
  const { faintInk } = display.theme
  const axis = { stroke: faintInk, font: fontOf(10), ticks: { show: false }, gap: 3 }
  const grid = { stroke: `${faintInk}26`, width: 1 }
  return {
    width: width.value,
    height: height.value,
    padding: [6, 12, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: {
      x: { time: false, range: (_, __, latest) => [0, Math.max(latest, 0.1)] },
      y: { range: () => scoreRange(props.lines) },
      temperature: { range: (_, least, most) => [least - 0.1, most + 0.1] },
    },
    axes: [
      {
        ...axis,
        grid,
        size: 18,
        values: (_, ticks) => ticks.map((tick) => `${formatNumber(tick, 2)} s`),
      },
      {
        ...axis,
        grid,
        size: 52,
        space: 22,
        values: (_, ticks) => ticks.map((tick) => formatNumber(tick, 3)),
      },
    ],
    series: [
      {},
      ...props.lines.map(({ colour, kind }) => ({
        // Temperature has a scale of its own, so it stays in the background.
        stroke: kind === 'temperature' ? `${colour}66` : colour,
        width: kind === 'score' ? 2 : 1.25,
        dash: kind === 'bound' ? [5, 4] : undefined,
        scale: kind === 'temperature' ? kind : 'y',
        paths: kind === 'temperature' ? undefined : uPlot.paths.stepped?.({ align: 1 }),
        spanGaps: true,
        points: {
          show: (_: uPlot, series: number) => props.lines[series - 1]?.points.length === 1,
        },
      })),
    ],
  }
}

const look = computed(() => props.lines.map(({ colour }) => colour).join() + display.theme.ink)
watch([look, width, height], () => {
  plot?.destroy()
  plot = host.value && width.value > 0 ? new uPlot(options(), data.value, host.value) : undefined
})
watch(data, (next) => plot?.setData(next))
onScopeDispose(() => plot?.destroy())
</script>

<template>
  <div ref="host" class="chart" role="img" :aria-label="label" />
</template>

<style scoped>
.chart {
  position: relative;
}
.chart :deep(.uplot) {
  position: absolute;
}
</style>
