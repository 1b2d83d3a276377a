<script setup lang="ts">
import MapCanvas from '../canvas/MapCanvas.vue'
import MapControls from '../canvas/MapControls.vue'
import AdvancedPanel from './AdvancedPanel.vue'
import DesignTabs from './DesignTabs.vue'
import FiguresPanel from './FiguresPanel.vue'
import GoalPanel from './GoalPanel.vue'
import ResultPanel from './ResultPanel.vue'
import RunBar from './RunBar.vue'
import StatusLine from './StatusLine.vue'
import ToolPanel from './ToolPanel.vue'
import TopBar from './TopBar.vue'
import ZonesPanel from './ZonesPanel.vue'
</script>

<template>
  <div class="work-bench">
    <TopBar class="across" />
    <aside class="left" aria-label="Tools" data-pane><ToolPanel /></aside>
    <main>
      <DesignTabs />
      <MapCanvas><MapControls /></MapCanvas>
    </main>
    <aside class="right" aria-label="Plan" data-pane>
      <GoalPanel />
      <ResultPanel />
      <ZonesPanel />
      <FiguresPanel />
      <AdvancedPanel />
    </aside>
    <StatusLine class="across"><RunBar /></StatusLine>
  </div>
</template>

<style scoped>
.work-bench {
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / 184px minmax(0, 1fr) 304px;
  background: var(--panel);
}
.across {
  grid-column: 1 / -1;
}
main {
  display: flex;
  flex-direction: column;
}
aside {
  position: relative;
  overflow: hidden auto;
}
.left {
  border-right: 1px solid var(--line);
}
.right {
  border-left: 1px solid var(--line);
}
</style>
