import { useAddress } from '@/state/address'
import { shallowRef, watch } from 'vue'
import type { Camera } from './frame'
import { ZOOM_RANGE } from './useZoom'

const write = (camera?: Camera) => camera && `${camera.x.toFixed(1)},${camera.y.toFixed(1)},${camera.zoom.toFixed(2)}`

function read(text = ''): Camera | undefined {
  const [x = NaN, y = NaN, zoom = NaN] = text.split(',').map(Number)
  return Number.isFinite(x + y) && zoom >= ZOOM_RANGE[0] && zoom <= ZOOM_RANGE[1] ? { x, y, zoom } : undefined
}

/** A camera that the address remembers once it comes to rest. Undefined fits the whole network. */
export function useCamera() {
  const at = useAddress().parameter('at', { replace: true })
  const camera = shallowRef(read(at.value))
  watch(camera, (moved, _, onCleanup) => {
    const rest = setTimeout(() => (at.value = write(moved)), 300)
    onCleanup(() => clearTimeout(rest))
  })
  watch(at, (text) => text !== write(camera.value) && (camera.value = read(text)))
  return camera
}
