<script setup lang="ts">
import { signedIn } from '@/access/session'
import SignIn from '@/access/SignIn.vue'
import AppShell from './AppShell.vue'
</script>

<template>
  <AppShell v-if="signedIn" />
  <SignIn v-else />
</template>
