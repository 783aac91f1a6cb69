import type { PlanPurchases } from '@/api/schema'
import { count } from '@/format'

export function purchasesText({ wavelengths, servers, modules, newLinks, transponders }: PlanPurchases): string {
  const amounts = {
    wavelength: wavelengths,
    server: servers,
    module: modules,
    'new link': newLinks.length,
    transponder: transponders,
  }
  const bought = Object.entries(amounts).flatMap(([noun, amount]) => (amount ? count(amount, noun) : []))
  return bought.join(', ') || 'Nothing'
}
