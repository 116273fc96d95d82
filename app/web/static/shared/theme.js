// Not a module: it must run before the first paint, or a dark page would flash white.
try {
  document.documentElement.dataset.theme = localStorage.getItem("sportello.theme") ?? "";
} catch {
  // Storage is blocked, so the system's theme stands.
}
