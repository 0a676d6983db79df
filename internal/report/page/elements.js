// Building elements. Data only ever becomes text nodes.

const grouped = (n) => n.toLocaleString("en-US");
const counted = (n, noun) => `${grouped(n)} ${noun}${n === 1 ? "" : "s"}`;

// visible spells out control characters, and those that would turn the text around.
function visible(text) {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu, (c) => {
    const code = c.codePointAt(0);
    return code < 0x80 ? "\\x" + code.toString(16).padStart(2, "0") : "\\u" + code.toString(16).padStart(4, "0");
  });
}

// element takes "tag.class.class", and children that may be nested in arrays or absent.
function element(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const node = document.createElement(tag);
  node.classList.add(...classes.filter(Boolean));
  for (const child of children.flat(Infinity)) {
    if (child) node.append(typeof child === "string" ? visible(child) : child);
  }
  return node;
}

const small = (...children) => children.some(Boolean) && element("small", children);

function button(selector, text, onClick) {
  const node = Object.assign(element("button." + selector, text), { type: "button" });
  if (onClick) node.addEventListener("click", onClick);
  return node;
}

// definitions leaves out the rows that have no value.
function definitions(selector, rows) {
  return element(selector, rows.filter(([, value]) => value).map(([name, value]) => [element("dt", name), element("dd", value)]));
}

// inBatches draws the first few items, and a button that draws the next few in its place. wrap gives the button a holder.
function inBatches(items, size, draw, wrap, first = 0) {
  const nodes = items.slice(first, first + size).map(draw);
  const left = items.length - first - size;
  if (left <= 0) return nodes;
  const holder = wrap(button("action", left > size ? `Show ${size} more of ${grouped(left)}` : `Show the last ${left}`, () => {
    const next = inBatches(items, size, draw, wrap, first + size);
    const control = next[0].querySelector("input, button, a");
    holder.replaceWith(...next);
    control?.focus();
  }));
  return [...nodes, holder];
}
