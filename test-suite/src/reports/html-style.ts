export const STYLE = `
:root { color-scheme: light dark; --page: #fff; --ink: #1f2328; --dim: #59636e; --line: #d8dee4; --code: #f6f8fa;
  --pass: #dcf5e3; --pass-ink: #14612c; --fail: #c9222e; --fail-ink: #fff; --known: #fdefc3; --known-ink: #6f4e00; }
@media (prefers-color-scheme: dark) {
  :root { --page: #0d1117; --ink: #e6edf3; --dim: #9aa4af; --line: #30363d; --code: #161b22;
    --pass: #12301d; --pass-ink: #7ee2a0; --known: #3a2d08; --known-ink: #f2cc60; }
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--ink); font: 15px/1.5 system-ui, sans-serif; }
main { max-width: 62rem; margin: auto; padding: 1.5rem 1rem 4rem; }
h1 { margin: 0 0 .75rem; font-size: 1.6rem; }
h2 { margin: 2rem 0 .5rem; font-size: 1.2rem; }
h3 { margin: 1.5rem 0 .4rem; font-size: 1rem; }
p { margin: .4rem 0; color: var(--dim); overflow-wrap: anywhere; }
pre, code, dd { font: 13px/1.45 ui-monospace, monospace; white-space: pre-wrap; overflow-wrap: anywhere; }
pre { margin: 0; padding: .5rem .7rem; background: var(--code); border-radius: 6px; }
.pass { background: var(--pass); color: var(--pass-ink); }
.fail { background: var(--fail); color: var(--fail-ink); }
.known { background: var(--known); color: var(--known-ink); }
.skip { background: var(--code); color: var(--dim); }
.conclusion { padding: .7rem 1rem; border-radius: 6px; font-weight: 600; }
.scroll { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: .25rem .5rem; text-align: left; vertical-align: top; }
.summary { margin-top: 1rem; white-space: nowrap; }
.summary tr, .cases tr { border-bottom: 1px solid var(--line); }
.summary tr :not(:first-child) { text-align: right; }
.grid { table-layout: fixed; }
.grid thead th { position: sticky; top: 0; background: var(--page); text-align: center; overflow-wrap: anywhere; }
.grid thead th:first-child { width: 28%; text-align: left; }
.grid th[scope=row] { font-weight: 400; overflow-wrap: anywhere; }
.grid th[colspan] { padding-top: 1rem; text-transform: capitalize; }
.grid td { padding: 2px; text-align: center; color: var(--dim); }
.grid a { display: block; padding: .15rem 0; border-radius: 4px; text-decoration: none; }
.grid a:hover, .grid a:focus { outline: 2px solid var(--ink); }
.failure { margin: .5rem 0; padding: .5rem .8rem; border: 1px solid var(--line); border-radius: 6px; }
summary { cursor: pointer; overflow-wrap: anywhere; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: .15rem 1rem; margin: .4rem 0 0; }
dt { color: var(--dim); font-size: 13px; }
dd { margin: 0; }
.badge { padding: 0 .45rem; border-radius: 4px; font-size: 13px; font-weight: 600; }
.file { display: none; position: fixed; inset: 0 0 0 auto; width: min(52rem, 100%); padding: 0 1.25rem 3rem;
  overflow-y: auto; background: var(--page); box-shadow: 0 0 0 100vmax #0007; }
.file:target { display: block; outline: none; }
.file header { position: sticky; top: 0; display: flex; gap: 1rem; justify-content: space-between; align-items: baseline;
  padding: .8rem 0; background: var(--page); border-bottom: 1px solid var(--line); }
.file h2 { margin: 0; overflow-wrap: anywhere; }
.cases { table-layout: fixed; }
.cases td:first-child { width: 5rem; }
.cases td:last-child { width: 20%; color: var(--dim); overflow-wrap: anywhere; }
@media (max-width: 40rem) { .grid { font-size: 11px; } .grid th { padding-inline: 2px; } }
`;
