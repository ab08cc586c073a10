// Puts a video's player in place of its link, once the reader asks for it.
for (const link of document.querySelectorAll(".ks-video > a[data-player]")) {
  link.addEventListener("click", (event) => {
    // These open the video's own page in another tab or window.
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    const player = Object.assign(document.createElement("iframe"), {
      src: link.dataset.player,
      title: (link.querySelector("strong") ?? link).textContent.trim(),
      allow: "autoplay; encrypted-media; fullscreen; picture-in-picture",
      referrerPolicy: "strict-origin-when-cross-origin",
    });
    link.replaceWith(player);
    player.focus();
  });
}
