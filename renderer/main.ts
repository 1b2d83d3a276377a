import '@fontsource/inter/400.css'
import '@fontsource/inter/600.css'
import './styles/base.css'
import './styles/controls.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from './App.vue'
import { useNoticeStore } from './stores/notices'

const app = createApp(App).use(createPinia())

// Whatever is thrown ends up here, so an action refuses simply by throwing an InputError.
const notices = useNoticeStore()
app.config.errorHandler = (error) => notices.report(error)
addEventListener('error', (event) => {
  if (event.error) notices.report(event.error)
})
addEventListener('unhandledrejection', (event) => {
  event.preventDefault()
  notices.report(event.reason)
})

// A canvas does not wait for its font, as the page does.
void Promise.allSettled(
  ['400', '600'].map((weight) => document.fonts.load(`${weight} 1em Inter`)),
).then(() => app.mount('#app'))
