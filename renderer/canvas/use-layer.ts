import type { Size } from '#core/base/geometry'
import type { Pen } from '#core/picture/surface'
import { useDevicePixelRatio } from '@vueuse/core'
import { effect, onScopeDispose, type Ref } from 'vue'
import { freshPen } from './create-canvas'

/** Redraws a canvas when anything that `draw` read has changed, and at most once a frame. */
export function useLayer(
  canvas: Readonly<Ref<HTMLCanvasElement | null>>,
  size: () => Size,
  draw: (pen: Pen) => void,
): void {
  const { pixelRatio } = useDevicePixelRatio()
  let frame: number | undefined
  const redraw = effect(
    () => {
      if (canvas.value) draw(freshPen(canvas.value, size(), pixelRatio.value))
    },
    {
      scheduler() {
        frame ??= requestAnimationFrame(() => {
          frame = undefined
          if (redraw.effect.dirty) redraw()
        })
      },
    },
  )
  onScopeDispose(() => {
    if (frame !== undefined) cancelAnimationFrame(frame)
  })
}
