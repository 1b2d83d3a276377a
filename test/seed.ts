import fc from 'fast-check'

// Every run tries the same cases, unless FURROW_SEED asks for others.
fc.configureGlobal({ seed: Number(process.env.FURROW_SEED ?? 1) })
