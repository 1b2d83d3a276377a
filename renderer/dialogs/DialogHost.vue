<script setup lang="ts">
import type { Component } from 'vue'
import { useDialogStore, type DialogName } from '../stores/dialogs'
import AboutDialog from './AboutDialog.vue'
import ChooseMapDialog from './ChooseMapDialog.vue'
import CompareDesignsDialog from './CompareDesignsDialog.vue'
import CompareSolversDialog from './CompareSolversDialog.vue'
import CustomBuildingDialog from './CustomBuildingDialog.vue'
import ExportPictureDialog from './ExportPictureDialog.vue'
import FeedDialog from './FeedDialog.vue'
import GameDataDialog from './GameDataDialog.vue'
import GuessesDialog from './GuessesDialog.vue'
import GuideDialog from './GuideDialog.vue'
import HowManyDialog from './HowManyDialog.vue'
import ImportProgressDialog from './ImportProgressDialog.vue'
import ImportSummaryDialog from './ImportSummaryDialog.vue'
import IntoGameDialog from './IntoGameDialog.vue'
import MorePowerDialog from './MorePowerDialog.vue'
import NewMapDialog from './NewMapDialog.vue'
import QuestionDialog from './QuestionDialog.vue'
import RenameDialog from './RenameDialog.vue'
import ResizeMapDialog from './ResizeMapDialog.vue'
import ShortcutsDialog from './ShortcutsDialog.vue'
import YearDialog from './YearDialog.vue'

const components: Record<DialogName, Component> = {
  about: AboutDialog,
  gameData: GameDataDialog,
  chooseMap: ChooseMapDialog,
  compareDesigns: CompareDesignsDialog,
  compareSolvers: CompareSolversDialog,
  customBuilding: CustomBuildingDialog,
  exportPicture: ExportPictureDialog,
  guesses: GuessesDialog,
  feed: FeedDialog,
  guide: GuideDialog,
  howMany: HowManyDialog,
  importProgress: ImportProgressDialog,
  importSummary: ImportSummaryDialog,
  intoGame: IntoGameDialog,
  morePower: MorePowerDialog,
  newMap: NewMapDialog,
  renameDesign: RenameDialog,
  renameProject: RenameDialog,
  resizeMap: ResizeMapDialog,
  shortcuts: ShortcutsDialog,
  year: YearDialog,
}

const dialogs = useDialogStore()
</script>

<template>
  <component :is="components[dialogs.current]" v-if="dialogs.current" :key="dialogs.current" />
  <QuestionDialog v-if="dialogs.question" :question="dialogs.question" />
</template>
