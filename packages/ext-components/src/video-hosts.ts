/** A video that another site plays. */
export interface HostedVideo {
  readonly host: string;
  /** The video's own page, for a reader with no script. */
  readonly page: string;
  /** The player, which starts by itself: the reader has already clicked. */
  readonly player: string;
}

const YOUTUBE =
  /^https?:\/\/(?:(?:www\.|m\.)?youtube(?:-nocookie)?\.com\/(?:watch\?(?:[^#]*&)?v=|embed\/|shorts\/|live\/)|youtu\.be\/)([\w-]+)/;
const VIMEO = /^https?:\/\/(?:www\.|player\.)?vimeo\.com\/(?:video\/)?(\d+)(?:(?:\/|\?h=)([\da-f]+)\b)?/;
const START_TIME = /[?&#](?:t|start)=(?=\d)(?:(\d+)h)?(?:(\d+)m)?(\d+)?/;

function secondsIn(address: string): number {
  const [, hours = 0, minutes = 0, seconds = 0] = START_TIME.exec(address) ?? [];
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
}

/** The player for an address on YouTube or Vimeo. Each is asked to set no cookie that tracks the reader. */
export function hostedVideo(address: string, start = secondsIn(address)): HostedVideo | undefined {
  const [, youtube] = YOUTUBE.exec(address) ?? [];
  if (youtube) {
    return {
      host: "YouTube",
      page: `https://www.youtube.com/watch?v=${youtube}${start ? `&t=${start}` : ""}`,
      player: `https://www.youtube-nocookie.com/embed/${youtube}?autoplay=1${start ? `&start=${start}` : ""}`,
    };
  }
  const [, vimeo, unlistedKey] = VIMEO.exec(address) ?? [];
  if (!vimeo) return undefined;
  const time = start ? `#t=${start}s` : "";
  return {
    host: "Vimeo",
    page: `https://vimeo.com/${vimeo}${unlistedKey ? `/${unlistedKey}` : ""}${time}`,
    player: `https://player.vimeo.com/video/${vimeo}?autoplay=1&dnt=1${unlistedKey ? `&h=${unlistedKey}` : ""}${time}`,
  };
}
