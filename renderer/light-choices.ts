import { lights, type Light } from '#core/model/tile'

export const lightLabels: Record<Light, string> = {
  daylight: 'Daylight',
  roofed: 'Under a roof',
  constant: '24-hour light',
  dark: 'Dark',
}

export const lightChoices = lights.map((id) => ({ id, label: lightLabels[id] }))
