<!-- Stands in for a picture that cannot be drawn, or must not be until the user says so. -->
<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import Button from '../ui/Button.svelte';
  import { playback } from '../viewport/playback.svelte.ts';
  import Blank from './Blank.svelte';
  import { hold } from './hold.svelte.ts';

  const WORDS = {
    crashed: {
      title: 'Paused after a crash',
      text: 'The tab hung or was ended while it drew this graph. Your work is here. Change what was too heavy, or try again.',
    },
    resets: {
      title: 'Paused, because the GPU keeps resetting',
      text: 'This graph may be too heavy for it. Your work is here. Lower the quality or change the graph, and try again.',
    },
    unrun: {
      title: 'This link holds custom GLSL',
      text: 'Code can hang the GPU, so nothing is drawn until you run it. You can read and edit it first.',
    },
  };
</script>

{#if hold.reason}
  <Blank {...WORDS[hold.reason]}>
    <Button variant="primary" icon={Play} onclick={() => hold.release()}>Run the graph</Button>
  </Blank>
{:else if playback.failure}
  <Blank {...playback.failure} />
{/if}
