export const solvers: readonly { id: string; label: string; help: string }[] = [
  {
    id: 'auto',
    label: 'Automatic',
    help: 'Finds the best layout it can, and proves how good it is.',
  },
  { id: 'greedy', label: 'Greedy', help: 'Adds the best building, one at a time.' },
  { id: 'random', label: 'Random', help: 'Tries random layouts and keeps the best.' },
  { id: 'grid', label: 'Grid', help: 'Tries every layout on a lattice of tiles.' },
  {
    id: 'anneal',
    label: 'Annealing',
    help: 'Moves buildings about, taking fewer bad moves as it cools.',
  },
  { id: 'exact', label: 'Exact', help: 'Works until it has proved the best layout.' },
]
