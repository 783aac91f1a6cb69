<script setup lang="ts">
import FormField from '@/ui/FormField.vue'
import NoticeBox from '@/ui/NoticeBox.vue'
import { ref } from 'vue'
import { access, openSession, signInProblem, signInWithProvider, signInWithToken } from './session'

const token = ref('')
const prefersToken = ref(false)
</script>

<template>
  <main class="surface stack">
    <h1 class="row"><img src="/logo.svg" alt="" width="30" height="30" /> Sign in to lambdaplan</h1>
    <NoticeBox v-if="signInProblem" tone="danger">{{ signInProblem }}</NoticeBox>
    <button v-if="!access" class="button primary" @click="openSession">Try again</button>
    <button v-else-if="access.provider" class="button primary" @click="signInWithProvider">
      Sign in with your organisation
    </button>
    <button v-if="access?.provider && !prefersToken" class="button quiet" @click="prefersToken = true">
      Use a token instead
    </button>
    <form v-else-if="access" class="stack" @submit.prevent="signInWithToken(token.trim())">
      <FormField
        v-slot="{ control }"
        label="Access token"
        hint="A read token shows plans. A write token also changes networks."
      >
        <input v-bind="control" v-model="token" type="password" autocomplete="current-password" required />
      </FormField>
      <button class="button primary">Sign in</button>
    </form>
  </main>
</template>

<style scoped>
main {
  max-width: 420px;
  margin: 18vh auto 0;
  padding: 28px;
}
</style>
