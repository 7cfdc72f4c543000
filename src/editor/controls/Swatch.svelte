<script lang="ts">
  /** `paint` is a CSS gradient. It is drawn over a checkerboard, which shows through alpha. */
  const { paint, wide }: { paint: string; wide?: boolean } = $props();
</script>

<span class={{ wide }} style:background="{paint}, var(--checker)"></span>

<style>
  span {
    flex: 0 0 40px;
    align-self: stretch;
    border-radius: 2.5px;
    box-shadow: inset 0 0 0 1px light-dark(#00000022, #ffffff1c);
  }
  .wide {
    flex: 100 0 40px;
  }
</style>
