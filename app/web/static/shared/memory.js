// What the browser keeps for the pages. It may refuse to, and then nothing is kept.

function memory(storage) {
  return {
    get(name) {
      try {
        return window[storage].getItem(`sportello.${name}`);
      } catch {
        return null;
      }
    },
    set(name, value) {
      try {
        if (value === null) window[storage].removeItem(`sportello.${name}`);
        else window[storage].setItem(`sportello.${name}`, value);
      } catch {
        // Blocked or full.
      }
    },
  };
}

export const preferences = memory("localStorage");
export const drafts = memory("sessionStorage");
