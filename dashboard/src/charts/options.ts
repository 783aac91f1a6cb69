import { number } from '@/format'
import { token } from '@/state/theme'
import type { EChartsCoreOption } from 'echarts/core'

export interface Line {
  name: string
  /** A colour among the design tokens. */
  tone: string
  points: [x: number, y: number | null][]
  dashed?: boolean
  stepped?: boolean
  filled?: boolean
  /** How the tooltip writes its values, where rounding to the nearest would not do. */
  format?: (value: number | null | undefined) => string
}

export interface Chart {
  /** With no name, the horizontal axis is time in milliseconds. */
  xName?: string
  wholeX?: boolean
  /** The horizontal axis spans the points, and need not start at zero. */
  fitX?: boolean
  yName: string
  logY?: boolean
  fromZero?: boolean
  lines: Line[]
  marks?: { x: number; name: string }[]
}

const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond']

export function chartOptions({
  xName,
  wholeX,
  fitX,
  yName,
  logY,
  fromZero,
  lines,
  marks = [],
}: Chart): EChartsCoreOption {
  const [muted, border] = [token('muted'), token('border')]
  const axis = {
    axisLine: { lineStyle: { color: border } },
    axisTick: { show: false },
    nameTextStyle: { color: muted },
  }
  return {
    animation: false,
    textStyle: { fontFamily: token('font') },
    grid: { left: 52, right: 28, top: 30, bottom: xName ? 42 : 24 },
    // Drawn on the canvas, so that no name ever reaches the page as HTML.
    tooltip: {
      trigger: 'axis',
      renderMode: 'richText',
      confine: true,
      backgroundColor: token('surface'),
      borderColor: border,
      textStyle: { color: token('text'), fontSize: 12 },
    },
    xAxis: {
      ...axis,
      ...(xName
        ? {
            type: 'value',
            name: xName,
            nameLocation: 'middle',
            nameGap: 26,
            scale: wholeX || fitX,
            ...(fitX ? { boundaryGap: ['8%', '8%'], splitNumber: 3 } : {}),
            minInterval: wholeX ? 1 : 0,
          }
        : { type: 'time' }),
      axisLabel: { color: muted, hideOverlap: true, ...(xName ? {} : { formatter: { day: '{d} {MMM}' } }) },
      splitLine: { show: false },
    },
    yAxis: {
      ...axis,
      type: logY ? 'log' : 'value',
      name: yName,
      scale: !fromZero,
      splitNumber: 4,
      axisLabel: { color: muted },
      splitLine: { lineStyle: { color: border } },
    },
    series: lines.map(({ name, tone, points, dashed, stepped, filled, format = number }, index) => ({
      type: 'line',
      name,
      data: points,
      tooltip: { valueFormatter: format },
      color: token(tone),
      step: stepped && 'end',
      symbol: SYMBOLS[index % SYMBOLS.length],
      symbolSize: 7,
      showSymbol: points.length <= 30,
      lineStyle: { width: 2, type: dashed ? 'dashed' : 'solid' },
      areaStyle: filled ? { opacity: 0.1 } : undefined,
      markLine: {
        silent: true,
        symbol: 'none',
        lineStyle: { color: muted },
        data: (index === 0 ? marks : []).map(({ x, name: text }, place) => ({
          xAxis: x,
          label: { formatter: text, color: muted, position: place === 0 ? 'insideStartBottom' : 'insideStartTop' },
        })),
      },
    })),
  }
}
