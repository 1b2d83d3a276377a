import type { Size } from '#core/base/geometry'
import type { Context2D } from '#core/picture/surface'
import { useDevicePixelRatio } from '@vueuse/core'
import { effect, onScopeDispose, type Ref } from 'vue'
import { freshContext } from './create-canvas'

/** Redraws a canvas when anything that `draw` read has changed, and at most once a frame. */
export function useDrawing(
  canvas: Readonly<Ref<HTMLCanvasElement | null>>,
  size: () => Size,
  draw: (context: Context2D) => void,
): void {
  const { pixelRatio } = useDevicePixelRatio()
  let frame: number | undefined
  const redraw = effect(
    () => {
      if (canvas.value) draw(freshContext(canvas.value, size(), pixelRatio.value))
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
