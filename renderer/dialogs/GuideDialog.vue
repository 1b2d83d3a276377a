<script setup lang="ts">
import markdown from '../../docs/guide.md?raw'
import { shortcuts } from '../actions/menus'
import DialogFrame from './DialogFrame.vue'
import { renderGuide } from './guide'

const pictures = import.meta.glob<string>('./pictures/*.png', {
  base: '../../docs',
  query: '?url',
  import: 'default',
  eager: true,
})
const guide = renderGuide(
  markdown,
  Object.fromEntries(Object.entries(pictures).map(([path, url]) => [path.slice(2), url])),
)

/** The window may not navigate, even within its page. */
function followLink(event: MouseEvent): void {
  const link = event.target instanceof Element ? event.target.closest('a') : null
  if (!link) return
  event.preventDefault()
  const heading = document.getElementById(decodeURIComponent(link.hash.slice(1)))
  heading?.scrollIntoView()
  heading?.focus()
}
</script>

<template>
  <DialogFrame title="Guide" :width="960">
    <div class="guide" @click="followLink">
      <nav aria-label="Contents">
        <a v-for="{ id, title } in guide.sections" :key="id" :href="`#${id}`">{{ title }}</a>
        <button type="button" class="link" @click="shortcuts.run()">Keyboard shortcuts…</button>
      </nav>
      <!-- eslint-disable-next-line vue/no-v-html -- Furrow's own guide, bundled when it is built. -->
      <article tabindex="0" aria-label="Text of the guide" data-first v-html="guide.html" />
    </div>
  </DialogFrame>
</template>

<style scoped>
.guide {
  display: grid;
  grid-template: minmax(0, 1fr) / 200px minmax(0, 1fr);
  gap: 24px;
  height: calc(100vh - 120px);
}
nav {
  display: flex;
  flex-direction: column;
  overflow: auto;
}
nav > * {
  padding: 5px 8px;
  border-radius: var(--radius);
  outline-offset: -2px;
}
nav a {
  color: inherit;
  text-decoration: none;
}
nav a:hover {
  background: var(--hover);
}
article {
  padding-right: 16px;
  overflow: auto;
  font-size: 14px;
  line-height: 1.55;
  outline: none;
  user-select: text;
}
article > :deep(*) {
  margin-bottom: 12px;
}
article :deep(h3) {
  padding-top: 16px;
  font-size: 18px;
  outline: none;
}
article :deep(:is(ul, ol)) {
  padding-left: 22px;
  list-style: revert;
}
article :deep(img) {
  max-width: 100%;
  border: 1px solid var(--line);
  border-radius: 8px;
}
article :deep(:is(th, td)) {
  text-align: left;
  vertical-align: top;
}
article :deep(a) {
  color: var(--accent-ink);
}
article :deep(pre) {
  white-space: pre-wrap;
}
</style>
