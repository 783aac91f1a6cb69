import { select } from 'd3-selection'
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom'
import { type Ref, watch } from 'vue'
import { type Camera, fitScale, type Frame } from './frame'

export const ZOOM_RANGE: [number, number] = [0.6, 200]

/** Lets wheel, drag and pinch move the camera. With `modifierOnly`, a plain wheel still scrolls the page. */
export function useZoom(
  surface: Readonly<Ref<HTMLElement | null>>,
  frame: Readonly<Ref<Frame>>,
  move: (camera: Camera) => void,
  modifierOnly: boolean,
) {
  const behaviour = zoom<HTMLElement, unknown>()
    .clickDistance(4)
    .filter((event: MouseEvent) =>
      event.type === 'wheel' ? !modifierOnly || event.ctrlKey || event.metaKey : !event.button,
    )
    .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
      if (!sourceEvent || following) return
      const { layout, size } = frame.value
      const [x, y] = transform.invert([size.width / 2, size.height / 2])
      move({ x, y, zoom: transform.k / fitScale(layout, size) })
    })
  let following = false

  watch(surface, (element) => element && select(element).call(behaviour).on('dblclick.zoom', null))
  watch([surface, frame], ([element, { layout, size, origin, scale }]) => {
    if (!element) return
    const fit = fitScale(layout, size)
    behaviour.scaleExtent([ZOOM_RANGE[0] * fit, ZOOM_RANGE[1] * fit])
    following = true
    behaviour.transform(select(element), zoomIdentity.translate(origin.x, origin.y).scale(scale))
    following = false
  })
}
