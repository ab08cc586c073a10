// The landing page has no theme, so it reads the choice that the theme's switch stored on another page.
try {
  document.documentElement.style.colorScheme = localStorage.getItem("kitchensink-scheme") ?? "";
} catch {
  // Where storage is blocked, the system's scheme stands.
}
