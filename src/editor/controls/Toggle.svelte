<script lang="ts">
  interface Props {
    value: boolean;
    label: string;
    /** Text to show before the switch. */
    caption?: string;
    tabindex?: number;
    onchange: (value: boolean) => void;
  }

  const { value, label, caption, tabindex, onchange }: Props = $props();
</script>

<button
  type="button"
  role="switch"
  aria-checked={value}
  aria-label={label}
  class={{ captioned: caption }}
  {tabindex}
  onclick={() => onchange(!value)}
>
  {#if caption}<span class="truncate">{caption}</span>{/if}
  <span class="track"></span>
</button>

<style>
  button {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 8px;
    height: var(--control-height);
    border-radius: var(--radius-sm);
    color: var(--text-muted);
    font-size: var(--control-text, var(--text-sm));
  }
  .captioned {
    width: 100%;
    padding-left: var(--caption-indent, 0);
  }
  .track {
    flex: none;
    width: 26px;
    height: 14px;
    padding: 2px;
    border-radius: 7px;
    background: var(--line-strong);
  }
  .track::after {
    content: '';
    display: block;
    width: 10px;
    height: 10px;
    border-radius: 50%;
    background: var(--text-muted);
    transition: translate 100ms;
  }
  [aria-checked='true'] .track {
    background: var(--accent);
  }
  [aria-checked='true'] .track::after {
    background: var(--on-accent);
    translate: 12px;
  }
</style>
